package org.tsutae.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateMeterTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(doubles = {256, 800, 2048})
    void timesRoundedToMillisecondsGiveTheRateAndStillShowAGap(double rateHz) {
        Timing timing = measure(i -> Math.rint(i * 1000 / rateHz) / 1000 + (i < 5000 ? 0 : 3));

        assertThat(timing.rateHz()).isCloseTo(rateHz, withinPercentage(0.05));
        assertThat(timing.leaps()).isEqualTo(1);
    }

    @Test
    void samplesStampedInBurstsHaveNoGaps() {
        Timing timing = measure(i -> (i - i % 12) / 256.0 + i % 12 * 1e-5);

        assertThat(timing.rateHz()).isCloseTo(256, withinPercentage(0.1));
        assertThat(timing.leaps()).isZero();
        assertThat(warnings).singleElement().asString().contains("varies");
    }

    @Test
    void lostSamplesAreGapsAndDoNotBendTheRate() {
        Timing timing = measure(i -> (i + Math.floorDiv(i, 50)) / 10.0);

        assertThat(timing.rateHz()).isEqualTo(10);
        assertThat(timing.leaps()).isEqualTo(399);
    }

    private Timing measure(IntToDoubleFunction time) {
        var meter = new RateMeter();
        IntStream.range(0, 20_000).mapToDouble(time).forEach(meter::add);
        return meter.timing(warnings);
    }
}
