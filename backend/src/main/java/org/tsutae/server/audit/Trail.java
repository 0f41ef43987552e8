package org.tsutae.server.audit;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;

/** Finds entries. The caller chooses the scope, and what of each entry to show. */
@Component
public class Trail {
    private static final String IN_SCOPE = """
            (study_id = any (:studies::uuid[])
              or (patient_ids && :patients::uuid[] and (study_id is null or :anyStudy))
              or (study_id is null and patient_ids = '{}' and (:allStaff or actor_id = any (:staff::uuid[]))))
            """;

    private final JdbcClient database;

    Trail(JdbcClient database) {
        this.database = database;
    }

    /**
     * The entries of these studies; those of these patients that belong to no other study; and, of those about no patient or study, all or only these people's.
     */
    public record Scope(
            Set<UUID> studyIds, Set<UUID> patientIds, boolean anyStudy, Set<UUID> staffIds, boolean allStaff) {
        public static final Scope INSTALLATION = new Scope(Set.of(), Set.of(), false, Set.of(), true);

        public static Scope ofPatient(UUID patientId) {
            return new Scope(Set.of(), Set.of(patientId), true, Set.of(), false);
        }

        public static Scope ofStudies(Set<UUID> studyIds, Set<UUID> participantIds, Set<UUID> staffIds) {
            return new Scope(studyIds, participantIds, false, staffIds, false);
        }
    }

    /** What is absent lets everything through. */
    public record Filter(
            @Nullable String action,
            @Nullable UUID actorId,
            @Nullable UUID patientId,
            @Nullable Instant from,
            @Nullable Instant until) {
        public static final Filter NONE = new Filter(null, null, null, null, null);
    }

    public record Entry(
            long sequence,
            Instant at,
            Actor actor,
            String action,
            @Nullable UUID subjectId,
            List<UUID> patientIds,
            @Nullable UUID studyId,
            List<Change> changes,
            List<Change> personalChanges,
            @Nullable String reason,
            String hash) {}

    /** Newest first, from below the entry {@code before}. */
    public List<Entry> find(Scope scope, Filter filter, @Nullable Long before, int most) {
        return within(
                        scope,
                        "select * from audit_entry left join audit_detail using (sequence) where " + IN_SCOPE + """
                  and sequence < :before
                  and (:action::text is null or action = :action)
                  and (:actor::uuid is null or actor_id = :actor)
                  and (:patient::uuid is null or patient_ids @> array[:patient::uuid])
                  and (:from::timestamptz is null or at >= :from)
                  and (:until::timestamptz is null or at < :until)
                order by sequence desc limit :most""")
                .param("before", before == null ? Long.MAX_VALUE : before)
                .param("action", filter.action())
                .param("actor", filter.actorId())
                .param("patient", filter.patientId())
                .param("from", filter.from() == null ? null : Timestamp.from(filter.from()))
                .param("until", filter.until() == null ? null : Timestamp.from(filter.until()))
                .param("most", most)
                .query((row, number) -> entryOf(Link.read(row), row.getString("detail"), row.getString("hash")))
                .list();
    }

    /** What a search within a scope can ask for. */
    public record Occurring(List<String> actions, List<UUID> actorIds) {}

    public Occurring occurring(Scope scope) {
        return new Occurring(
                within(scope, "select distinct action from audit_entry where " + IN_SCOPE + " order by 1")
                        .query((row, number) -> row.getString(1))
                        .list(),
                within(scope, "select distinct actor_id from audit_entry where actor_id is not null and " + IN_SCOPE)
                        .query((row, number) -> row.getObject(1, UUID.class))
                        .list());
    }

    private JdbcClient.StatementSpec within(Scope scope, String query) {
        return database.sql(query)
                .param("studies", array(scope.studyIds()))
                .param("patients", array(scope.patientIds()))
                .param("anyStudy", scope.anyStudy())
                .param("staff", array(scope.staffIds()))
                .param("allStaff", scope.allStaff());
    }

    public static List<UUID> actorsOf(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.actor().id()))
                .distinct()
                .toList();
    }

    private static Entry entryOf(Link link, @Nullable String storedDetail, String hash) {
        List<Change> changes;
        Detail detail;
        try {
            changes = List.of(Json.read(link.changes(), Change[].class));
            detail = storedDetail == null ? Detail.NONE : Json.read(storedDetail, Detail.class);
        } catch (ProtocolException tampered) {
            // Such an entry is the very one that an auditor needs to find.
            changes = List.of(new Change("unreadable", null, link.changes()));
            detail = Detail.NONE;
        }
        return new Entry(
                link.sequence(),
                link.at(),
                new Actor(link.actorKind(), link.actorId()),
                link.action(),
                link.subjectId(),
                link.patientIds(),
                link.studyId(),
                changes,
                detail.changes(),
                detail.reason(),
                hash);
    }

    private static String[] array(Set<UUID> ids) {
        return ids.stream().map(UUID::toString).toArray(String[]::new);
    }
}
