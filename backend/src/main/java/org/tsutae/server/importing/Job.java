package org.tsutae.server.importing;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;

/**
 * An import that is unfinished or has failed.
 *
 * @param id of the session to be
 * @param pieces absent until the whole file is stored
 * @param turn of whoever works on it
 */
record Job(
        UUID id,
        UUID patientId,
        UUID accountId,
        Instant uploadedAt,
        Upload upload,
        long bytes,
        Sha256 sha256,
        @Nullable List<Sha256> pieces,
        @Nullable UUID turn,
        int attempts,
        int percent,
        @Nullable Fault fault,
        String faultDetail) {

    /** The same file gives the same id, which is why it cannot enter a record twice. */
    static UUID idOf(UUID patientId, Sha256 file) {
        return UUID.nameUUIDFromBytes((patientId + " " + file).getBytes(StandardCharsets.UTF_8));
    }

    Act act(Actor actor, ImportAction action) {
        return Act.by(actor, action).ofPatient(patientId).on(id);
    }
}
