package org.tsutae.server.session;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.tsutae.answers.Tally;
import org.tsutae.protocol.Json;
import org.tsutae.server.database.Rows;
import org.tsutae.server.jobs.Chore;
import org.tsutae.server.patient.Patients;
import org.tsutae.sessionlog.EventTypes;
import org.tsutae.sessionlog.LogEntry;

/** Keeps each session's {@link Digest} in step with its log. As a chore, it makes those that are missing or outdated. */
@Component
class Digests implements Chore {
    private static final Set<String> TYPES =
            Digestion.EVENTS.stream().map(EventTypes::nameOf).collect(Collectors.toUnmodifiableSet());

    private final EntryRepository entries;
    private final Patients patients;
    private final JdbcClient database;
    private final TransactionTemplate transaction;

    Digests(EntryRepository entries, Patients patients, JdbcClient database, TransactionTemplate transaction) {
        this.entries = entries;
        this.patients = patients;
        this.database = database;
        this.transaction = transaction;
    }

    private record Outdated(UUID id, UUID patientId) {}

    static boolean changeWith(LogEntry entry) {
        return TYPES.contains(entry.type());
    }

    /** The caller has the patient's turn. */
    void refresh(UUID sessionId) {
        Digest digest = Digestion.of(entries.logOfTypes(sessionId, TYPES));
        Tally signal = digest.signal().trials().known();
        Tally content = digest.content().trials().known();
        database.sql("""
                with summarised as (
                  update bedside_session
                  set (digest_version, answer_method, urgent, signal_right, signal_clear, signal_unclear, content_right, content_clear, content_unclear)
                    = (?, ?, ?, ?, ?, ?, ?, ?, ?)
                  where id = ? returning id)
                insert into session_digest select id, ? from summarised
                on conflict (session_id) do update set content = excluded.content""")
                .params(
                        Digest.VERSION,
                        digest.method() == null ? "" : digest.method().id(),
                        !digest.content().needs().isEmpty())
                .params(
                        signal.right(),
                        signal.clear(),
                        signal.unclear(),
                        content.right(),
                        content.clear(),
                        content.unclear())
                .params(sessionId, StoredEntry.textOf(digest))
                .update();
    }

    Map<UUID, Digest> of(Collection<UUID> sessionIds) {
        Map<UUID, Digest> digests = new HashMap<>();
        database.sql(
                        "select id, content from session_digest join bedside_session on id = session_id where session_id = any (?) and digest_version = ?")
                .param(sessionIds.toArray(UUID[]::new))
                .param(Digest.VERSION)
                .query(row -> {
                    digests.put(row.getObject(1, UUID.class), Json.read(row.getString(2), Digest.class));
                });
        return digests;
    }

    @Override
    public String name() {
        return "digests";
    }

    @Override
    public Duration every() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void run() {
        for (Outdated session : database.sql("select id, patient_id from bedside_session where digest_version < ?")
                .param(Digest.VERSION)
                .query(Rows.as(Outdated.class))
                .list()) {
            transaction.executeWithoutResult(status -> {
                patients.takeTurn(session.patientId());
                refresh(session.id());
            });
        }
    }
}
