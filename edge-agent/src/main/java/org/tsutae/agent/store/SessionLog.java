package org.tsutae.agent.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.EventTypes;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.UnreadableEvent;
import tools.jackson.databind.JsonNode;

/** Every session's entries. The database refuses to change or delete one. Order is that of writing, never the clock's. */
public final class SessionLog {
    private static final Logger LOG = LoggerFactory.getLogger(SessionLog.class);

    private final Database database;
    private final Outbox outbox;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    SessionLog(Database database, Outbox outbox) {
        this.database = database;
        this.outbox = outbox;
    }

    /** Numbers, stores and queues all of the events or none. Put their blobs in the {@link BlobStore} first. */
    public List<LogEntry> append(UUID sessionId, Instant at, long elapsedMillis, List<? extends SessionEvent> events) {
        List<LogEntry> entries = new ArrayList<>();
        database.transaction(() -> {
            int sequence = lastSequence(sessionId);
            for (SessionEvent event : events) {
                LogEntry entry = LogEntry.of(sessionId, ++sequence, at, elapsedMillis, event);
                insert(entry);
                entries.add(entry);
            }
            outbox.queue(entries);
        });
        listeners.forEach(SessionLog::tell);
        return List.copyOf(entries);
    }

    /** The listener runs on the appending thread after each commit, so it must not wait for anything. */
    public void onAppend(Runnable listener) {
        listeners.add(listener);
    }

    public List<LogEntry> session(UUID sessionId) {
        return database.query(
                "SELECT * FROM log_entry WHERE session_id = ? ORDER BY sequence", SessionLog::read, sessionId);
    }

    /** Without the entries whose envelope is damaged, on which {@link #session} fails. */
    public List<LogEntry> readable(UUID sessionId) {
        return database
                .query("SELECT * FROM log_entry WHERE session_id = ? ORDER BY sequence", SessionLog::tryRead, sessionId)
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    public Optional<LogEntry> opening(UUID sessionId) {
        return database.first(
                "SELECT * FROM log_entry WHERE session_id = ? AND sequence = 1", SessionLog::read, sessionId);
    }

    /** Empty too if the session's first entry is unreadable. */
    public Optional<SessionStarted> started(UUID sessionId) {
        return opening(sessionId)
                .map(LogEntry::event)
                .filter(SessionStarted.class::isInstance)
                .map(SessionStarted.class::cast);
    }

    public Optional<LogEntry> last(Class<? extends SessionEvent> type) {
        return latest(type, 0, 1).stream().findFirst();
    }

    /** Newest first, across sessions. The type is one event, or a sealed family of them. */
    public List<LogEntry> latest(Class<? extends SessionEvent> type, int skip, int limit) {
        if (skip < 0 || limit < 0) {
            throw new IllegalArgumentException("cannot skip " + skip + " entries and take " + limit);
        }
        return database.query("""
                SELECT * FROM log_entry WHERE type IN (SELECT value FROM json_each(?))
                ORDER BY position DESC LIMIT ? OFFSET ?""", SessionLog::read, Json.write(namesOf(type).toList()), limit, skip);
    }

    /** Across sessions. */
    public long count(Class<? extends SessionEvent> type) {
        return database.query(
                        "SELECT count(*) FROM log_entry WHERE type = ?", row -> row.getLong(1), EventTypes.nameOf(type))
                .get(0);
    }

    /** This entry's session and every later one. */
    public List<UUID> sessionsFrom(LogEntry first) {
        return database.query("""
                SELECT session_id FROM log_entry WHERE position >= (SELECT position FROM log_entry WHERE id = ?)
                GROUP BY session_id ORDER BY min(position)""", row -> UUID.fromString(row.getString(1)), first.id());
    }

    static LogEntry read(ResultSet row) throws SQLException {
        return new LogEntry(
                UUID.fromString(row.getString("id")),
                UUID.fromString(row.getString("session_id")),
                row.getInt("sequence"),
                Instant.parse(row.getString("at")),
                row.getLong("elapsed_millis"),
                row.getString("type"),
                row.getInt("version"),
                List.of(Json.read(row.getString("blobs"), Sha256[].class)),
                data(row.getString("data")));
    }

    private static Optional<LogEntry> tryRead(ResultSet row) throws SQLException {
        try {
            return Optional.of(read(row));
        } catch (ProtocolException | DateTimeException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Damaged data comes back as plain text, which reads as an {@link UnreadableEvent} and spoils no other entry. */
    private static JsonNode data(String stored) {
        try {
            return Json.read(stored, JsonNode.class);
        } catch (ProtocolException damaged) {
            return Json.tree(stored);
        }
    }

    private int lastSequence(UUID sessionId) {
        return database.first(
                        "SELECT sequence FROM log_entry WHERE session_id = ? ORDER BY sequence DESC LIMIT 1",
                        row -> row.getInt("sequence"),
                        sessionId)
                .orElse(0);
    }

    private void insert(LogEntry entry) {
        database.update(
                """
                INSERT INTO log_entry (id, session_id, sequence, at, elapsed_millis, type, version, blobs, data)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                entry.id(),
                entry.sessionId(),
                entry.sequence(),
                entry.at(),
                entry.elapsedMillis(),
                entry.type(),
                entry.version(),
                Json.write(entry.blobs()),
                Json.write(entry.data()));
    }

    private static Stream<String> namesOf(Class<? extends SessionEvent> type) {
        if (!type.isSealed()) {
            return Stream.of(EventTypes.nameOf(type));
        }
        return Arrays.stream(type.getPermittedSubclasses())
                .filter(member -> member != UnreadableEvent.class)
                .flatMap(member -> namesOf(member.asSubclass(SessionEvent.class)));
    }

    /** The entries are safe by now, and the caller must not be told otherwise. */
    private static void tell(Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException e) {
            LOG.warn("A listener to the session log failed", e);
        }
    }
}
