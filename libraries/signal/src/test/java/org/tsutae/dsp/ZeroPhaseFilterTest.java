package org.tsutae.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tsutae.dsp.ZeroPhaseFilter.Extension;

class ZeroPhaseFilterTest {
    private static final double RATE_HZ = 10;

    @Property(seed = "1", tries = 40)
    void aSineKeepsItsPhaseAndIsScaledByTheSquaredButterworthGain(
            @ForAll @DoubleRange(min = 0.02, max = 0.4) double hz,
            @ForAll @DoubleRange(min = 0, max = 6) double phase) {
        double[] wave = sine(hz, phase);
        double gain = 1 / (1 + Math.pow(warp(hz) / warp(0.1), 8));

        double[] filtered = ZeroPhaseFilter.lowPass(4, 0.1, RATE_HZ).apply(wave, Extension.ODD);

        for (int i = 1400; i < 1600; i++) {
            assertThat(filtered[i]).isCloseTo(gain * wave[i], within(1e-6));
        }
    }

    @Property(seed = "2", tries = 40)
    void theBandPassHasTheButterworthGain(@ForAll @DoubleRange(min = 0.3, max = 3) double hz) {
        double[] wave = sine(hz, 1);
        double offCentre = (warp(hz) * warp(hz) - warp(0.9) * warp(1.5)) / (warp(hz) * (warp(1.5) - warp(0.9)));
        double gain = 1 / (1 + Math.pow(offCentre, 4));

        double[] filtered = ZeroPhaseFilter.bandPass(2, 0.9, 1.5, RATE_HZ).apply(wave, Extension.ODD);

        for (int i = 1400; i < 1600; i++) {
            assertThat(filtered[i]).isCloseTo(gain * wave[i], within(1e-4));
        }
    }

    @Property(seed = "3", tries = 40)
    void filteringIsLinearAndPassesAConstantUpToTheEnds(@ForAll long seed, @ForAll Extension extension) {
        Random random = new Random(seed);
        double[] first = random.doubles(200).toArray();
        double[] second = random.doubles(200).toArray();
        var filter = ZeroPhaseFilter.lowPass(4, 0.1, RATE_HZ);
        double[] firstOut = filter.apply(first, extension);
        double[] secondOut = filter.apply(second, extension);

        double[] mixed = filter.apply(
                IntStream.range(0, 200)
                        .mapToDouble(i -> 3 * first[i] - second[i] + 70)
                        .toArray(),
                extension);

        assertThat(mixed)
                .containsExactly(
                        IntStream.range(0, 200)
                                .mapToDouble(i -> 3 * firstOut[i] - secondOut[i] + 70)
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void onlyOddExtensionKeepsARampToItsEnds() {
        double[] ramp = IntStream.range(0, 1000).asDoubleStream().toArray();
        var filter = ZeroPhaseFilter.lowPass(4, 0.1, RATE_HZ);

        assertThat(filter.apply(ramp, Extension.ODD)).containsExactly(ramp, within(1e-4));
        assertThat(filter.apply(ramp, Extension.EVEN)[0]).isGreaterThan(5);
    }

    @Test
    void refusesABandPastTheNyquistFrequency() {
        assertThatThrownBy(() -> ZeroPhaseFilter.bandPass(2, 4.5, 5.1, RATE_HZ)).hasMessageContaining("5.1 Hz");
    }

    private static double warp(double hz) {
        return Math.tan(Math.PI * hz / RATE_HZ);
    }

    private static double[] sine(double hz, double phase) {
        return IntStream.range(0, 3000)
                .mapToDouble(i -> Math.sin(2 * Math.PI * hz * i / RATE_HZ + phase))
                .toArray();
    }
}
