package org.tsutae.server.dictionary;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change, as the history tells it.
 *
 * @param restored the version that it brought back
 * @param author absent for a bedside
 * @param sample the first few of the words that it brought, or the one that it removed
 */
record Version(
        int number,
        Cause cause,
        @Nullable Integer restored,
        @Nullable String author,
        Instant madeAt,
        int begun,
        int ended,
        List<String> sample) {

    enum Cause {
        ADDED,
        EDITED,
        REMOVED,
        IMPORTED,
        RESTORED,
        BEDSIDE
    }
}
