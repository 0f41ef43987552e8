package org.tsutae.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class AnalyticSignalTest {
    @Property(seed = "1", tries = 100)
    void aCosineOfWholeCyclesHasItsAmplitudeAndFrequency(
            @ForAll @IntRange(min = 50, max = 400) int n,
            @ForAll @IntRange(min = 1, max = 20) int cycles,
            @ForAll @DoubleRange(min = 0, max = 6) double phase) {
        var signal = AnalyticSignal.of(IntStream.range(0, n)
                .mapToDouble(i -> 3 * Math.cos(2 * Math.PI * cycles * i / n + phase))
                .toArray());

        assertThat(signal.largestModulus(0, n - 1)).isCloseTo(3, within(1e-9));
        assertThat(signal.turns(5, n - 6)).isCloseTo((n - 11.0) * cycles / n, within(1e-9));
        assertThat(Arrays.stream(signal.turnsPerSample()))
                .allMatch(rate -> Math.abs(rate - (double) cycles / n) < 1e-9);
    }

    @Property(seed = "2", tries = 60)
    void agreesWithADirectTransformAndUnwrappingOnNoise(@ForAll long seed, @ForAll @IntRange(min = 8, max = 80) int n) {
        double[] wave = new Random(seed).doubles(n, -1, 1).toArray();
        double[] hilbert = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                for (int bin = 1; 2 * bin < n; bin++) {
                    hilbert[i] += 2 * wave[j] * Math.sin(2 * Math.PI * bin * (i - j) / n) / n;
                }
            }
        }
        double turns = IntStream.range(1, n)
                        .mapToDouble(i -> Math.IEEEremainder(
                                Math.atan2(hilbert[i], wave[i]) - Math.atan2(hilbert[i - 1], wave[i - 1]), 2 * Math.PI))
                        .sum()
                / (2 * Math.PI);
        double modulus = IntStream.range(0, n)
                .mapToDouble(i -> Math.hypot(wave[i], hilbert[i]))
                .max()
                .orElseThrow();

        var signal = AnalyticSignal.of(wave);

        assertThat(signal.turns(0, n - 1)).isCloseTo(turns, within(1e-9));
        assertThat(signal.largestModulus(0, n - 1)).isCloseTo(modulus, within(1e-9));
    }
}
