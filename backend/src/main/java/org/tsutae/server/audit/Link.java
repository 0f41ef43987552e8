package org.tsutae.server.audit;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;

/**
 * An entry of the chain, as it is stored.
 *
 * @param changes a JSON list of {@link Change}s
 * @param detailHash of the entry's {@link Detail}, if it has one
 */
record Link(
        long sequence,
        int version,
        Instant at,
        String actorKind,
        @Nullable UUID actorId,
        String action,
        @Nullable UUID subjectId,
        List<UUID> patientIds,
        @Nullable UUID studyId,
        String changes,
        @Nullable String detailHash,
        String previousHash) {
    static final int VERSION = 1;

    static Link read(ResultSet row) throws SQLException {
        return new Link(
                row.getLong("sequence"),
                row.getInt("version"),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                row.getString("actor_kind"),
                row.getObject("actor_id", UUID.class),
                row.getString("action"),
                row.getObject("subject_id", UUID.class),
                Arrays.asList((UUID[]) row.getArray("patient_ids").getArray()),
                row.getObject("study_id", UUID.class),
                row.getString("changes"),
                row.getString("detail_hash"),
                row.getString("previous_hash"));
    }

    /** Of every field, each as its length in UTF-8, a colon and its text; an absent one is a dash. */
    String hash() {
        String patients = patientIds.stream().map(String::valueOf).collect(Collectors.joining(","));
        return hashOf(Stream.of(
                        sequence,
                        version,
                        at,
                        actorKind,
                        actorId,
                        action,
                        subjectId,
                        patients,
                        studyId,
                        changes,
                        detailHash,
                        previousHash)
                .map(field ->
                        field == null ? "-" : field.toString().getBytes(StandardCharsets.UTF_8).length + ":" + field)
                .collect(Collectors.joining()));
    }

    static String hashOf(String text) {
        return Sha256.of(text.getBytes(StandardCharsets.UTF_8)).hex();
    }
}
