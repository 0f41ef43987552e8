package org.tsutae.server.session;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.Source;

/**
 * A session in a list, on pages and in the API.
 *
 * @param startedAt by the agent's clock; absent, like {@code sourceKind}, until the first entry has come
 * @param whole it has ended, no entry is missing, and every chunk and model that it names has arrived
 */
public record SessionSummary(
        UUID id,
        UUID patientId,
        UUID deviceId,
        @Nullable Instant startedAt,
        Instant firstReceivedAt,
        Instant lastReceivedAt,
        Source.@Nullable Kind sourceKind,
        boolean whole,
        boolean ended,
        int entryCount,
        int questionCount,
        int missingEntries,
        int missingBlobs,
        int conflicts,
        int unreadableEntries,
        List<Word> words) {

    public Instant time() {
        return startedAt == null ? firstReceivedAt : startedAt;
    }
}
