package org.tsutae.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    @Property(seed = "1", tries = 40)
    void findsASineOnASteepLine(
            @ForAll @DoubleRange(min = 0.7, max = 2.4) double hz, @ForAll @IntRange(min = 200, max = 6000) int n) {
        double[] wave = IntStream.range(0, n)
                .mapToDouble(i -> 500 + 10.0 * i + Math.sin(2 * Math.PI * hz * i / 10))
                .toArray();

        assertThat(Spectrum.of(wave, 10, 4096).peakHz(0.6, 2.5).orElseThrow()).isCloseTo(hz, within(10.0 / 4096));
    }

    @Test
    void anEmptyBandHasNoPeak() {
        assertThat(Spectrum.of(new double[] {1, 3, 2, 5}, 10, 4096).peakHz(0.6, 0.5))
                .isEmpty();
    }
}
