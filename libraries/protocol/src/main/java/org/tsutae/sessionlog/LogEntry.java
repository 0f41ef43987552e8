package org.tsutae.sessionlog;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import tools.jackson.databind.JsonNode;

/**
 * An event as it is stored and sent. The envelope is enough to keep, order and complete an entry whose event the
 * reader does not know.
 *
 * @param sequence its place in the session, from 1 and without holes
 * @param at by the agent's clock, which may be wrong
 * @param elapsedMillis the session's running time, without pauses
 * @param version of {@code data}
 */
public record LogEntry(
        UUID id,
        UUID sessionId,
        int sequence,
        Instant at,
        long elapsedMillis,
        String type,
        int version,
        List<Sha256> blobs,
        JsonNode data) {

    public static LogEntry of(UUID sessionId, int sequence, Instant at, long elapsedMillis, SessionEvent event) {
        return new LogEntry(
                UUID.randomUUID(),
                sessionId,
                sequence,
                at,
                elapsedMillis,
                EventTypes.nameOf(event.getClass()),
                EventTypes.VERSION,
                event.blobs(),
                Json.tree(event));
    }

    /** Never fails: what cannot be read comes back as an {@link UnreadableEvent}. */
    public SessionEvent event() {
        return EventTypes.decode(type, version, data);
    }
}
