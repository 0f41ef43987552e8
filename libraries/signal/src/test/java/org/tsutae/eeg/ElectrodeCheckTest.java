package org.tsutae.eeg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;

class ElectrodeCheckTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(doubles = {125, 250, 2048})
    void tellsEachFaultFromABrainWithAnOffsetAndALittleHum(double rateHz) {
        assertThat(check(rateHz, "uV", t -> 40_000 + 300 * t + brain(t) + 4 * sine(50, t)))
                .isEqualTo(ElectrodeCheck.GOOD);
        assertThat(check(rateHz, "uV", t -> brain(t) + 40 * sine(50.1, t))).isEqualTo(ElectrodeCheck.HUM_50_HZ);
        assertThat(check(rateHz, "", t -> 1e-6 * (brain(t) + 40 * sine(60, t)))).isEqualTo(ElectrodeCheck.HUM_60_HZ);
        assertThat(check(rateHz, "", t -> 7)).isEqualTo(ElectrodeCheck.FLAT);
        assertThat(check(rateHz, "uV", t -> t > 2.2 ? 0 : brain(t))).isEqualTo(ElectrodeCheck.FLAT);
        assertThat(check(rateHz, "V", t -> 1e-7 * random.nextGaussian())).isEqualTo(ElectrodeCheck.FLAT);
        assertThat(check(rateHz, "uV", t -> -187_500)).isEqualTo(ElectrodeCheck.RAILED);
        assertThat(check(rateHz, "uV", t -> t > 2.9 ? Double.NaN : brain(t))).isEqualTo(ElectrodeCheck.NOT_FINITE);
    }

    @Test
    void waitsForEnoughSamples() {
        assertThat(ElectrodeCheck.of(samples(250, "uV", this::brain).slice(0, 499)))
                .containsExactly(ElectrodeCheck.WAITING);
    }

    private double brain(double seconds) {
        return 15 * sine(10, seconds) + 3 * random.nextGaussian();
    }

    private static double sine(double hz, double seconds) {
        return Math.sin(2 * Math.PI * hz * seconds);
    }

    private static ElectrodeCheck check(double rateHz, String unit, DoubleUnaryOperator wave) {
        return ElectrodeCheck.of(samples(rateHz, unit, wave)).get(0);
    }

    private static Samples samples(double rateHz, String unit, DoubleUnaryOperator wave) {
        Samples.Builder samples =
                Samples.builder(new StreamInfo(List.of(new ChannelInfo("Cz", unit, 187_500)), rateHz));
        for (int i = 0; i < 3 * rateHz; i++) {
            samples.add(i / rateHz, new double[] {wave.applyAsDouble(i / rateHz)});
        }
        return samples.build();
    }
}
