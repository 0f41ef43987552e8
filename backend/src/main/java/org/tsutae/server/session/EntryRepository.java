package org.tsutae.server.session;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.database.Rows;
import org.tsutae.sessionlog.EventTypes;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;

/** The logs, which only an erasure ever shortens. They are written with SQL, since JPA cannot say "on conflict". */
@Component
class EntryRepository {
    private final JdbcClient database;

    EntryRepository(JdbcClient database) {
        this.database = database;
    }

    record Faults(int missingBlobs, int conflicts) {}

    /** In the order of the ids. */
    List<Faults> faultsOf(List<UUID> sessionIds) {
        return database.sql("""
            select missing_blobs(id), conflicting_entries(id) as conflicts
            from unnest(?) with ordinality as listed (id, place) order by place""")
                .param(sessionIds.toArray(UUID[]::new))
                .query(Rows.as(Faults.class))
                .list();
    }

    /** Of these patients, those with more than so many words, or, unless they are {@code listed}, sessions. */
    Set<UUID> havingMoreThan(int count, List<UUID> patientIds, Set<UUID> listed) {
        return database.sql("""
                select p.id from unnest(:patients::uuid[]) as p (id)
                where (select count(*) from bedside_session s
                       where s.patient_id = p.id and (p.id <> all (:listed::uuid[]) or exists (select from accepted_word where session_id = s.id))) > :count""")
                .param("patients", patientIds.toArray(UUID[]::new))
                .param("listed", listed.toArray(UUID[]::new))
                .param("count", count)
                .query((row, number) -> row.getObject(1, UUID.class))
                .set();
    }

    /** Those in its envelope, and any that only its event names. */
    static Set<Sha256> blobsOf(LogEntry entry, SessionEvent event) {
        Set<Sha256> blobs = new LinkedHashSet<>(entry.blobs());
        blobs.addAll(event.blobs());
        return blobs;
    }

    /** With all the session's conflicting entries, whose content is not known. */
    void erase(UUID sessionId, List<LogEntry> going) {
        database.sql("delete from conflicting_entry where session_id = ?")
                .param(sessionId)
                .update();
        database.sql("delete from log_entry where session_id = ? and id = any (?)")
                .param(sessionId)
                .param(going.stream().map(LogEntry::id).toArray(UUID[]::new))
                .update();
    }

    private Optional<UUID> patientOf(UUID sessionId) {
        return database.sql("select patient_id from bedside_session where id = ?")
                .param(sessionId)
                .query(UUID.class)
                .optional();
    }

    /** Returns false if the session is another patient's. */
    boolean claimSession(Origin origin, UUID sessionId, Instant now) {
        database.sql("""
                        insert into bedside_session (id, patient_id, first_received_at, last_received_at, device_id, imported_by)
                        values (?, ?, ?, ?, ?, ?) on conflict do nothing""")
                .params(sessionId, origin.patientId(), utc(now), utc(now))
                .param(origin.deviceId())
                .param(origin.importedBy())
                .update();
        return patientOf(sessionId).filter(origin.patientId()::equals).isPresent();
    }

    boolean holds(UUID patientId, UUID entryId) {
        return database.sql("select exists (select from log_entry where patient_id = ? and id = ?)")
                .params(patientId, entryId)
                .query(Boolean.class)
                .single();
    }

    /** The patient's entries that have the id of one of these, or its place in the session. */
    List<StoredEntry> rivalsOf(UUID patientId, UUID sessionId, List<LogEntry> arriving) {
        // One look into an index for each, whatever the planner believes of a table that is growing fast.
        return database.sql("""
                select e.* from unnest(:ids::uuid[]) as sent (id), lateral (
                  select session_id, received_at, content from log_entry where patient_id = :patient and id = sent.id limit 1) e
                union
                select e.* from unnest(:sequences::integer[]) as sent (sequence), lateral (
                  select session_id, received_at, content from log_entry where session_id = :session and sequence = sent.sequence limit 1) e""")
                .param("patient", patientId)
                .param("session", sessionId)
                .param("ids", arriving.stream().map(LogEntry::id).toArray(UUID[]::new))
                .param("sequences", arriving.stream().map(LogEntry::sequence).toArray(Integer[]::new))
                .query(Rows.as(StoredEntry.class))
                .list();
    }

    void add(Origin origin, UUID sessionId, List<Arrival> arrivals, Instant now) {
        database.sql("""
                insert into log_entry select ?, sequence, id, ?, ?, ?, string_to_array(blobs, ' '), content
                from unnest(?::integer[], ?::uuid[], ?::text[], ?::text[]) as sent (sequence, id, blobs, content)""")
                .params(sessionId, origin.patientId())
                .param(origin.deviceId())
                .param(utc(now))
                .param(arrivals.stream()
                        .map(arrival -> arrival.entry().sequence())
                        .toArray(Integer[]::new))
                .param(arrivals.stream().map(arrival -> arrival.entry().id()).toArray(UUID[]::new))
                .param(arrivals.stream()
                        .map(arrival -> blobsOf(arrival.entry(), arrival.event()).stream()
                                .map(Sha256::hex)
                                .collect(Collectors.joining(" ")))
                        .toArray(String[]::new))
                .param(arrivals.stream().map(Arrival::content).toArray(String[]::new))
                .update();
    }

    void addConflict(Origin origin, UUID sessionId, String content, Instant now) {
        String hash = Sha256.of(content.getBytes(StandardCharsets.UTF_8)).hex();
        database.sql("insert into conflicting_entry values (?, ?, ?, ?, ?) on conflict do nothing")
                .params(sessionId, hash)
                .param(origin.deviceId())
                .params(utc(now), content)
                .update();
    }

    List<StoredEntry> entriesOf(UUID sessionId) {
        return database.sql(
                        "select session_id, received_at, content from log_entry where session_id = ? order by sequence")
                .param(sessionId)
                .query(Rows.as(StoredEntry.class))
                .list();
    }

    /** A page asks once for each question, so this spares it from parsing the whole log each time. */
    List<StoredEntry> entriesMentioning(UUID sessionId, UUID questionId) {
        return database.sql("""
                        select session_id, received_at, content from log_entry
                        where session_id = ? and strpos(lower(content), ?) > 0""")
                .params(sessionId, questionId.toString())
                .query(Rows.as(StoredEntry.class))
                .list();
    }

    List<StoredEntry> entriesOfTypes(Set<UUID> sessionIds, List<Class<? extends SessionEvent>> types) {
        List<String> names = types.stream().map(EventTypes::nameOf).toList();
        return mentioning(sessionIds, names)
                .filter(stored -> names.contains(stored.entry().type()))
                .toList();
    }

    /** The same of one session, parsed only once. */
    List<LogEntry> logOfTypes(UUID sessionId, Collection<String> names) {
        return mentioning(Set.of(sessionId), names)
                .map(StoredEntry::entry)
                .filter(entry -> names.contains(entry.type()))
                .toList();
    }

    /** The search only narrows them down, since any entry's text may hold a type's name. */
    private Stream<StoredEntry> mentioning(Set<UUID> sessionIds, Collection<String> names) {
        return database
                .sql("""
                        select session_id, received_at, content from log_entry
                        where session_id = any (?)
                        and exists (select from unnest(?::text[]) name where strpos(content, name) > 0)""")
                .param(sessionIds.toArray(UUID[]::new))
                .param(names.toArray(String[]::new))
                .query(Rows.as(StoredEntry.class))
                .list()
                .stream();
    }

    List<StoredEntry> conflictsOf(UUID sessionId) {
        return database.sql("""
                        select session_id, received_at, content from conflicting_entry
                        where session_id = ? order by received_at, content_sha256""")
                .param(sessionId)
                .query(Rows.as(StoredEntry.class))
                .list();
    }

    private static OffsetDateTime utc(Instant at) {
        return at.atOffset(ZoneOffset.UTC);
    }
}
