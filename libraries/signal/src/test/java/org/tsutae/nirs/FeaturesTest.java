package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tsutae.SharedData;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.ChannelSignal.Wave;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;
import tools.jackson.databind.JsonNode;

class FeaturesTest {
    /** The tolerances are a tenth of the 1 % and 0.01 turns that the method needs. */
    @Test
    void agreeWithSciPyOnARealRecording() {
        List<String> channels = List.of("S1_D1 850", "S6_D9 850");
        TaskRecording task =
                TaskRecording.of(Recordings.read(SharedData.file("nirs-task/Sub1_G1_MT.snirf")), "2", "1", channels);
        JsonNode cases = SharedData.json("nirs-task/expected-features.json");

        assertThat(cases.size()).isEqualTo(16);
        for (JsonNode expected : cases) {
            TaskRecording.Cut cut = task.cuts(TrialTiming.PAPER).stream()
                    .filter(candidate -> Math.abs(candidate.onsetSeconds()
                                    - expected.get("onset").asDouble())
                            < 1e-3)
                    .findFirst()
                    .orElseThrow();
            Samples samples = task.samples().slice(cut.from(), cut.count());
            int channel = channels.indexOf(expected.get("channel").asString());
            var window = new Window(
                    expected.at("/window/0").asDouble(),
                    expected.at("/window/1").asDouble());

            Pulse pulse = Pulse.find(
                            ChannelSignal.opticalDensity(samples.channel(channel)),
                            samples.info().rateHz())
                    .orElseThrow();
            assertThat(pulse.hz()).isCloseTo(expected.get("pulseHz").asDouble(), within(1e-4));
            for (Wave wave : Wave.values()) {
                var found = Light.trial(samples).signal(channel).orElseThrow().oscillation(wave, window);
                JsonNode want = expected.get(wave.name().toLowerCase(Locale.ROOT));
                assertThat(found.amplitude()).isCloseTo(want.get("amplitude").asDouble(), withinPercentage(0.1));
                assertThat(found.rotation()).isCloseTo(want.get("rotation").asDouble(), within(0.001));
            }
        }
    }

    @Test
    void wavesRecoverAKnownBloodVolumeAndHeartRate() {
        // The heart rate is 72 + 4 cos(2π · 0.04 t) beats a minute; the phase is its integral.
        Samples samples = Light.changed(Light.healthy(), 0, (i, old) -> {
            double slow = Math.sin(2 * Math.PI * 0.04 * i / 10);
            return Math.exp(-0.01 * slow - 0.005 * Math.sin(2 * Math.PI * 1.2 * i / 10 + slow * 4 / 60 / 0.04));
        });

        Waves waves = Light.trial(samples).waves(0).orElseThrow();

        assertThat(waves.seconds()).hasSize(360).startsWith(-12.0).endsWith(23.9);
        for (int i = 100; i < 240; i++) {
            double phase = 2 * Math.PI * 0.04 * i / 10;
            assertThat(waves.hb().get(i) - waves.hb().get(125)).isCloseTo(0.01 * Math.sin(phase), within(5e-4));
            assertThat(waves.hr().get(i)).isCloseTo(72 + 4 * Math.cos(phase), within(0.3));
        }
    }

    @Property(seed = "1", tries = 20)
    void theSensorsGainDoesNotMatter(@ForAll long seed, @ForAll FeatureSet set) {
        Samples samples = Light.of(SimulatedPatient.of(seed, 1), true);
        var window = new Window(2, 19);

        var plain = set.measure(Light.trial(samples), 0, window, PaperSettings.DEFAULT);
        var dimmed = set.measure(
                Light.trial(Light.changed(samples, 0, (i, value) -> value / 1e6)), 0, window, PaperSettings.DEFAULT);

        assertThat(dimmed.x()).isCloseTo(plain.x(), within(1e-7));
        assertThat(dimmed.y()).isCloseTo(plain.y(), within(1e-7));
    }

    @Test
    void set1ReadsTheBloodVolumeThreeSecondsLater() {
        Trial trial = Light.trial(Light.healthy());

        var rotations = FeatureSet.ROTATIONS.measure(trial, 1, new Window(0, 16), PaperSettings.DEFAULT);

        assertThat(rotations.x())
                .isEqualTo(FeatureSet.BLOOD_VOLUME
                        .measure(trial, 1, new Window(3, 19), PaperSettings.DEFAULT)
                        .y());
        assertThat(rotations.y())
                .isEqualTo(FeatureSet.HEART_RATE
                        .measure(trial, 1, new Window(0, 16), PaperSettings.DEFAULT)
                        .y());
    }

    @Test
    void aChannelHas138Models() {
        assertThat(FeatureSet.values())
                .extracting(set -> set.windows(PaperSettings.DEFAULT).size())
                .containsExactly(28, 55, 55);
    }

    @Test
    void anExactHalfRoundsUpWhateverTheLastBitOfTheRate() {
        assertThat(TrialTiming.PAPER.index(12, Math.nextDown(7.8125))).isEqualTo(188);
        assertThat(TrialTiming.PAPER.sampleCount(7.8125)).isEqualTo(281);
        assertThat(TrialTiming.PAPER.onsetIndex(7.8125)).isEqualTo(94);
    }
}
