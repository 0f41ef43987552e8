package org.tsutae.server.session;

import java.time.Instant;
import java.util.UUID;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.LogEntry;
import tools.jackson.databind.JsonNode;

/**
 * A log entry as the server keeps it.
 *
 * @param content its JSON, with any fields that this version does not know
 */
public record StoredEntry(UUID sessionId, Instant receivedAt, String content) {

    public LogEntry entry() {
        return Json.read(content, LogEntry.class);
    }

    /** Whatever the order of fields. */
    boolean saysTheSameAs(String other) {
        return Json.read(content, JsonNode.class).equals(Json.read(other, JsonNode.class));
    }
}
