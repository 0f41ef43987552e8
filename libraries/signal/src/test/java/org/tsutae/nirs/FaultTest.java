package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;
import org.tsutae.standin.SimulatedPatient;

class FaultTest {
    private final Samples healthy = Light.healthy();

    @Test
    void aShortTrialIsAGapAndALongOneIsCut() {
        assertThat(fault(healthy)).isEmpty();
        assertThat(fault(healthy.slice(0, 359))).contains(Fault.GAP);
        assertThat(fault(healthy.slice(0, 0))).contains(Fault.GAP);
        assertThat(Light.trial(Samples.concat(List.of(healthy, healthy))).waves(0))
                .isEqualTo(Light.trial(healthy).waves(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 3600, -0.1, -5, Double.NaN})
    void timeThatLeapsStandsOrGoesBackIsAGap(double leapSeconds) {
        assertThat(fault(Light.retimed(healthy, 10, i -> i / 10.0 + (i < 200 ? 0 : leapSeconds))))
                .contains(Fault.GAP);
    }

    @Test
    void jitterIsNoGapButAWrongRateIs() {
        assertThat(fault(Light.retimed(healthy, 10, i -> 1.8e9 + i / 10.0 + 0.04 * (i % 2))))
                .isEmpty();
        assertThat(fault(Light.retimed(healthy, 10, i -> i / 8.0))).contains(Fault.GAP);
    }

    @ParameterizedTest
    @CsvSource({
        "NaN, NOT_FINITE",
        "Infinity, NOT_FINITE",
        "-Infinity, NOT_FINITE",
        "0, FLAT",
        "-1, FLAT",
        "0.01, FLAT",
        "5, SATURATED"
    })
    void oneBadValueSpoilsOnlyItsOwnProbe(double bad, Fault fault) {
        Trial trial = Light.trial(Light.changed(healthy, 1, (i, value) -> i == 17 ? bad : value));

        assertThat(trial.fault()).contains(fault);
        assertThat(trial.waves(1)).isEmpty();
        assertThat(trial.waves(0)).isPresent();
    }

    @Test
    void aProbeThatIsStillForAllOrPartOfTheTrialIsFlat() {
        double stuck = healthy.value(0, 150);

        assertThat(fault(Light.changed(healthy, 0, (i, value) -> 2))).contains(Fault.FLAT);
        assertThat(fault(Light.changed(healthy, 0, (i, value) -> i >= 150 && i < 170 ? stuck : value)))
                .contains(Fault.FLAT);
        assertThat(fault(Light.changed(healthy, 0, (i, value) -> i >= 150 && i < 153 ? stuck : value)))
                .isEmpty();
        assertThat(fault(Light.changed(healthy, 0, (i, value) -> i > 300 ? value / 50 : value)))
                .contains(Fault.FLAT);
    }

    @Test
    void clippingBelowTheFullScaleIsNoticed() {
        double[] sorted = Arrays.stream(healthy.channel(0)).sorted().toArray();

        assertThat(fault(Light.changed(healthy, 0, (i, value) -> Math.min(value, sorted[345]))))
                .contains(Fault.SATURATED);
        assertThat(fault(Light.changed(healthy, 0, (i, value) -> Math.max(value, sorted[15]))))
                .contains(Fault.FLAT);
    }

    @Property(seed = "1", tries = 100)
    void aCoarseConverterIsNotTakenForClipping(@ForAll long seed) {
        Samples samples = Light.of(SimulatedPatient.of(seed, 1), false);

        assertThat(fault(Light.changed(samples, 0, (i, volts) -> Math.rint(volts / 5 * 1024) * 5 / 1024)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 1})
    void noisePassesForAPulseLessThanOnceInAHundredTrials(double memory) {
        Random random = new Random(1);
        int pulses = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] noise = new double[360];
            for (int i = 1; i < noise.length; i++) {
                noise[i] = memory * noise[i - 1] + random.nextGaussian();
            }
            pulses += Pulse.find(noise, 10).isPresent() ? 1 : 0;
        }

        assertThat(pulses).isLessThan(10);
    }

    @Test
    void aMissingPulseLeavesTheBloodVolume() {
        Trial trial = Light.trial(Light.withoutPulse(healthy, 0));

        assertThat(trial.fault()).isEmpty();
        assertThat(trial.waves(0).orElseThrow().hr()).isEmpty();
        assertThat(FeatureSet.values())
                .extracting(set -> set.fault(trial, 0).orElse(null))
                .containsExactly(Fault.NO_PULSE, null, Fault.NO_PULSE);
    }

    @Property(seed = "2", tries = 150)
    void anyLightAtAnyRateGivesAFaultOrFiniteFeatures(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.01, max = 10) double rateHz,
            @ForAll @IntRange(min = -320, max = 307) int exponent) {
        Random random = new Random(seed);
        var info =
                new StreamInfo(Collections.nCopies(2, new ChannelInfo("light", "", Double.POSITIVE_INFINITY)), rateHz);
        Samples.Builder samples = Samples.builder(info);
        for (int i = 0; i < 360; i++) {
            samples.add(i / rateHz, new double[] {
                Math.pow(10, exponent) * (3 + Math.sin(4.4 * i / rateHz) + random.nextDouble()),
                Double.longBitsToDouble(random.nextLong())
            });
        }

        Trial trial = Light.trial(samples.build());

        assertThat(trial.fault()).isPresent();
        for (FeatureSet set : FeatureSet.values()) {
            if (set.fault(trial, 0).isEmpty()) {
                var features = set.measure(trial, 0, new Window(6, 21), PaperSettings.DEFAULT);
                assertThat(features.x() + features.y()).isFinite();
            }
        }
    }

    private static Optional<Fault> fault(Samples samples) {
        return Light.trial(samples).fault();
    }
}
