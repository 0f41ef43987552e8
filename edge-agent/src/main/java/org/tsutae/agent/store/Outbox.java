package org.tsutae.agent.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;

/** What the server has yet to acknowledge, in order: a blob always stands before the first entry that names it. */
public final class Outbox {
    private final Database database;

    Outbox(Database database) {
        this.database = database;
    }

    /** One thing to send. */
    public sealed interface Item {
        long position();
    }

    /** A chunk or a model in the {@link BlobStore}. */
    public record Blob(long position, Sha256 name) implements Item {}

    /** An entry of the {@link SessionLog}. */
    public record Entry(long position, LogEntry entry) implements Item {}

    /** A row that can no longer be read as it was written. */
    public record Damaged(long position) implements Item {}

    /** What became of an item: the server has it, or it is set aside for this reason. */
    public record Outcome(long position, @Nullable String refusal) {
        public static Outcome sent(Item item) {
            return new Outcome(item.position(), null);
        }

        public static Outcome refused(Item item, String reason) {
            return new Outcome(item.position(), reason);
        }
    }

    public int waiting() {
        return count("waiting");
    }

    public int refused() {
        return count("refused");
    }

    /** The oldest waiting items. They go on waiting until they are settled. */
    public List<Item> next(int limit) {
        return database.query("""
                SELECT outbox.position AS outbox_position, outbox.blob, log_entry.*
                FROM outbox LEFT JOIN log_entry ON log_entry.id = outbox.entry_id
                WHERE outbox.state = 'waiting' ORDER BY outbox.position LIMIT ?""", Outbox::read, limit);
    }

    public void settle(List<Outcome> outcomes) {
        database.transaction(() -> {
            for (Outcome outcome : outcomes) {
                database.update(
                        "UPDATE outbox SET state = ?, reason = ? WHERE position = ?",
                        outcome.refusal() == null ? "sent" : "refused",
                        outcome.refusal(),
                        outcome.position());
            }
        });
    }

    public void requeueRefused() {
        database.update("UPDATE outbox SET state = 'waiting', reason = NULL WHERE state = 'refused'");
    }

    public void requeueAll() {
        database.update("UPDATE outbox SET state = 'waiting', reason = NULL WHERE state <> 'waiting'");
    }

    void queue(List<LogEntry> entries) {
        for (LogEntry entry : entries) {
            for (Sha256 blob : entry.blobs()) {
                database.update("INSERT INTO outbox (blob) VALUES (?) ON CONFLICT (blob) DO NOTHING", blob.hex());
            }
        }
        for (LogEntry entry : entries) {
            database.update("INSERT INTO outbox (entry_id) VALUES (?)", entry.id());
        }
    }

    private int count(String state) {
        return database.first("SELECT count(*) FROM outbox WHERE state = ?", row -> row.getInt(1), state)
                .orElseThrow();
    }

    private static Item read(ResultSet row) throws SQLException {
        long position = row.getLong("outbox_position");
        String blob = row.getString("blob");
        try {
            if (blob != null) {
                return new Blob(position, new Sha256(blob));
            }
            LogEntry entry = row.getString("id") == null ? null : SessionLog.read(row);
            return entry != null && entry.data().isObject() ? new Entry(position, entry) : new Damaged(position);
        } catch (ProtocolException | DateTimeException | IllegalArgumentException e) {
            return new Damaged(position);
        }
    }
}
