package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaceTest {

    @Property(seed = "31")
    void neverHammersAndNeverGivesUp(
            @ForAll @IntRange(min = 1) int failures, @ForAll @DoubleRange(max = 1) double jitter) {
        assertThat(Pace.USUAL.retryAfter(failures, jitter)).isBetween(Duration.ofMillis(500), Duration.ofMinutes(5));
    }

    @Test
    void triesEveryTenSecondsForAtLeastThreeMinutes() {
        Duration shortestWaits = Duration.ZERO;
        for (int failures = 1; shortestWaits.toMinutes() < 3; failures++) {
            assertThat(Pace.USUAL.retryAfter(failures, 1)).isLessThanOrEqualTo(Duration.ofSeconds(10));
            shortestWaits = shortestWaits.plus(Pace.USUAL.retryAfter(failures, 0));
        }
    }

    @Test
    void spreadsHomesOutInALongOutage() {
        assertThat(Pace.USUAL.retryAfter(100, 0)).isEqualTo(Duration.ofSeconds(150));
        assertThat(Pace.USUAL.retryAfter(100, 1)).isEqualTo(Duration.ofMinutes(5));
    }
}
