package org.tsutae.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.nirs.Calibration;
import org.tsutae.nirs.LabelledTrial;
import org.tsutae.nirs.Light;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.ParameterTest;
import org.tsutae.nirs.ProbeCheck;
import org.tsutae.nirs.Threshold;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Verdict;
import org.tsutae.recording.Samples;

class SimulatedPatientTest {
    /** CI runs a few seeds; {@code -Dtsutae.seeds=1000} gives the figures in the manual. */
    private static final int SEEDS = Integer.getInteger("tsutae.seeds", 40);

    private static final int ANSWERS = 15;

    @Property(seed = "1", tries = 20)
    void withNoResponseTheLightIsTheSameWhateverTheAnswers(@ForAll long seed, @ForAll @Size(4) List<Boolean> answers) {
        StandIn answering = SimulatedPatient.of(seed, 0);
        StandIn resting = SimulatedPatient.of(seed, 0);

        for (boolean yes : answers) {
            assertThat(Light.of(answering, yes)).isEqualTo(Light.of(resting, false));
        }
    }

    @Test
    void aResponseStartsWithTheAnswerAndDimsTheLight() {
        Samples yes = Light.of(SimulatedPatient.of(1, SimulatedPatient.STRONG), true);
        Samples no = Light.of(SimulatedPatient.of(1, SimulatedPatient.STRONG), false);

        assertThat(yes.slice(0, 120)).isEqualTo(no.slice(0, 120));
        assertThat(Arrays.stream(yes.channel(0), 200, 280).sum())
                .isLessThan(0.99 * Arrays.stream(no.channel(0), 200, 280).sum());
    }

    @Test
    void aTrialCutShortLeavesNoEffortBehind() {
        StandIn stopped = SimulatedPatient.of(1, SimulatedPatient.STRONG);
        StandIn resting = SimulatedPatient.of(1, SimulatedPatient.STRONG);
        stopped.beginTrial(true, TrialTiming.PAPER);
        resting.beginTrial(false, TrialTiming.PAPER);

        stopped.endTrial();

        assertThat(Light.frames(stopped, 360)).isEqualTo(Light.frames(resting, 360));
    }

    @Property(seed = "2", tries = 60)
    void healthyLightTripsNoFaultCheck(
            @ForAll long seed, @ForAll @DoubleRange(min = 0, max = SimulatedPatient.STRONG) double size) {
        StandIn patient = SimulatedPatient.of(seed, size);

        assertThat(ProbeCheck.of(Light.frames(patient, 100)).channels())
                .allMatch(probe -> probe.fault().isEmpty());
        for (LabelledTrial labelled : Light.pairs(patient, 2)) {
            assertThat(labelled.trial().waves(0).orElseThrow().hr()).isNotEmpty();
            assertThat(labelled.trial().waves(1).orElseThrow().hr()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.42, 0.58, 0", "1, 0.68, 0.82, 0", SimulatedPatient.STRONG + ", 0.98, 1, 0.95"})
    void theResponseSizeSetsTheAccuracy(double size, double lowest, double highest, double leastFlawlessShare) {
        int[] right = IntStream.range(0, SEEDS)
                .map(seed -> rightAnswers(1_000_000 + seed, size))
                .filter(count -> count >= 0)
                .toArray();
        double accuracy = Arrays.stream(right).average().orElseThrow() / ANSWERS;
        long flawless = Arrays.stream(right).filter(count -> count == ANSWERS).count();
        System.out.printf(
                Locale.ROOT,
                "Response %s: %d of %d adopt a model, %.1f %% right, %d all right%n",
                size,
                right.length,
                SEEDS,
                100 * accuracy,
                flawless);

        assertThat(accuracy).isBetween(lowest, highest);
        assertThat((double) flawless / SEEDS).isGreaterThanOrEqualTo(leastFlawlessShare);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 21, Double.NaN})
    void refusesAnImpossibleResponse(double size) {
        assertThatThrownBy(() -> SimulatedPatient.of(1, size)).hasMessageContaining("response size");
    }

    /** Of the answers after a calibration and a parameter test; −1 if no model is adopted. */
    private static int rightAnswers(int seed, double size) {
        StandIn patient = SimulatedPatient.of(seed, size);
        Calibration calibration = Calibration.train(Light.pairs(patient, 4), PaperSettings.DEFAULT);
        Optional<NirsModel> model = ParameterTest.run(calibration, Light.pairs(patient, 3), Threshold.WORDS)
                .adopted();
        if (model.isEmpty()) {
            return -1;
        }
        Random answers = new Random(seed);
        int right = 0;
        for (int i = 0; i < ANSWERS; i++) {
            boolean yes = answers.nextBoolean();
            right += model.get().classify(Light.trial(Light.of(patient, yes))) instanceof Verdict.Decided answer
                            && answer.yes() == yes
                    ? 1
                    : 0;
        }
        return right;
    }
}
