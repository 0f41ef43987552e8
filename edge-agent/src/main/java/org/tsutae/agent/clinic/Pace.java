package org.tsutae.agent.clinic;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How often sync calls and how long it waits. These are real time, whatever clock the bedside runs on.
 *
 * @param gather lets a burst of appends travel together
 * @param timeout for a whole call, before the allowance for a large upload
 */
record Pace(Duration gather, Duration checkIn, Duration firstRetry, Duration timeout) {
    // Just under a minute, after which servers commonly close an idle connection.
    static final Pace USUAL =
            new Pace(Duration.ofMillis(250), Duration.ofSeconds(50), Duration.ofSeconds(1), Duration.ofSeconds(30));

    // A restart of the server is over within minutes; only a longer absence earns longer waits.
    private static final int EAGER_FAILURES = 40;
    private static final Duration EAGER_LIMIT = Duration.ofSeconds(10);
    private static final Duration LIMIT = Duration.ofMinutes(5);

    /**
     * The wait after so many failures in a row.
     *
     * @param jitter from 0 to 1, so that homes do not all return at once
     */
    Duration retryAfter(int failures, double jitter) {
        Duration ceiling = failures <= EAGER_FAILURES
                ? doubled(firstRetry, failures - 1, EAGER_LIMIT)
                : doubled(EAGER_LIMIT, failures - EAGER_FAILURES, LIMIT);
        return Duration.ofMillis(Math.round(ceiling.toMillis() * (1 + jitter) / 2));
    }

    private static Duration doubled(Duration start, int times, Duration limit) {
        return Collections.min(List.of(start.multipliedBy(1L << Math.min(times, 20)), limit));
    }
}
