package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.Reliability;
import org.tsutae.learning.CalibrationException;
import org.tsutae.learning.HeldOut;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

class AdaptiveModelTest {
    private static final List<Samples> LIGHT = light(1, 1.5, 64);
    private static final List<LabelledTrial> ALL = trials(LIGHT, samples -> samples);
    private static final List<LabelledTrial> TODAY = ALL.subList(0, 8);
    private static final List<LabelledTrial> PAST = ALL.subList(8, 32);
    private static final List<LabelledTrial> LATER = ALL.subList(32, 64);
    private static final AdaptiveModel MODEL = train(TODAY, List.of(PAST));

    @Property(seed = "1", tries = 10)
    void swappingTheLabelsSwapsTheProbabilities(@ForAll long seed) {
        List<LabelledTrial> trials = Light.pairs(SimulatedPatient.of(seed, 0.5), 8);
        List<LabelledTrial> today = trials.subList(0, 7);
        List<LabelledTrial> past = trials.subList(7, 15);
        Trial asked = trials.get(15).trial();

        assertThat(pYes(train(Light.reversed(today), List.of(Light.reversed(past))), asked))
                .isCloseTo(1 - pYes(train(today, List.of(past)), asked), within(1e-9));
    }

    @Property(seed = "2", tries = 5)
    void theLevelOfTheLightDoesNotMatter(@ForAll @DoubleRange(min = 0.01, max = 1.5) double gain) {
        List<LabelledTrial> dimmed = trials(LIGHT.subList(0, 8), samples -> both(samples, value -> gain * value));
        Trial asked = LATER.get(0).trial();

        assertThat(pYes(train(dimmed, List.of(PAST)), asked)).isCloseTo(pYes(MODEL, asked), within(1e-6));
    }

    @Property(seed = "3", tries = 150)
    void anyMixOfAnswersAndFaultsTrainsOrIsRefused(
            @ForAll @Size(min = 1, max = 4) List<@Size(max = 7) List<Byte>> plan) {
        List<List<LabelledTrial>> visits = plan.stream()
                .map(visit ->
                        visit.stream().map(code -> Mixed.TRIALS.get(code & 31)).toList())
                .toList();
        AdaptiveModel model;
        try {
            model = train(visits.get(0), visits.subList(1, visits.size()));
        } catch (CalibrationException e) {
            assertThat(e).hasMessageStartingWith("Calibration needs");
            return;
        }
        AdaptiveModel read = AdaptiveModel.fromJson(model.toJson());
        assertThat(read.heldOut()).isEqualTo(model.heldOut());
        for (LabelledTrial trial : Mixed.TRIALS) {
            Hearing hearing = model.classify(trial.trial());
            assertThat(read.classify(trial.trial())).isEqualTo(hearing);
            if (hearing instanceof Hearing.Graded graded) {
                assertThat(graded.pYes()).isBetween(0.0099, 0.9901);
            }
        }
    }

    /** Sound trials, and ones without a probe, a pulse or any light. */
    private static final class Mixed {
        static final List<LabelledTrial> TRIALS = IntStream.range(0, 32)
                .mapToObj(i -> new LabelledTrial(Light.trial(spoil(LIGHT.get(i), i / 2 % 8)), i % 2 == 0))
                .toList();

        private static Samples spoil(Samples samples, int how) {
            return switch (how) {
                case 0, 1 -> dark(samples, how);
                case 2 -> Light.withoutPulse(Light.withoutPulse(samples, 0), 1);
                case 3 -> dark(dark(samples, 0), 1);
                default -> samples;
            };
        }
    }

    @Test
    void aHeldOutProbabilityIsThatOfAModelThatNeverSawItsPair() {
        AdaptiveModel without = train(TODAY.subList(2, 8), List.of(PAST));

        assertThat(MODEL.heldOut())
                .hasSize(8)
                .startsWith(
                        new HeldOut(true, pYes(without, TODAY.get(0).trial())),
                        new HeldOut(false, pYes(without, TODAY.get(1).trial())));
    }

    @Test
    void twoTrialsSufficeWithAPast() {
        AdaptiveModel model = train(TODAY.subList(0, 2), List.of(List.of(), PAST.subList(0, 1), PAST.subList(1, 24)));

        assertThat(model)
                .returns(2, AdaptiveModel::trialsToday)
                .returns(24, AdaptiveModel::pastTrials)
                .returns(2, AdaptiveModel::pastVisits);
        assertThat(score(model, LATER).accuracy()).isGreaterThan(0.9);
    }

    @Test
    void confidenceIsEarnedTrialByTrial() {
        assertThat(IntStream.of(4, 8, 32)
                        .mapToObj(count -> score(train(ALL.subList(0, count), List.of()), LATER)
                                .confidence()))
                .isSorted()
                .first()
                .matches(confidence -> confidence < 0.65);
    }

    @Test
    void refusesTooFewOrIdenticalTrials() {
        List<LabelledTrial> copies = Collections.nCopies(3, TODAY.subList(0, 2)).stream()
                .flatMap(List::stream)
                .toList();

        assertThatThrownBy(() -> train(TODAY.subList(0, 3), List.of()))
                .isInstanceOf(CalibrationException.class)
                .hasMessageContaining("2 of yes and 1 of no");
        assertThatThrownBy(() -> train(copies, List.of())).isInstanceOf(CalibrationException.class);
    }

    @Test
    void aPastOfTheOtherSignOrAnotherScaleDoesNoHarm() {
        List<LabelledTrial> magnified =
                trials(LIGHT.subList(8, 32), samples -> both(samples, value -> Math.pow(value / 2.5, 8)));

        assertThat(score(train(TODAY, Collections.nCopies(5, Light.reversed(PAST))), LATER)
                        .accuracy())
                .isGreaterThan(0.9);
        assertThat(score(train(TODAY, List.of(magnified)), LATER).accuracy()).isGreaterThan(0.9);
    }

    @Test
    void aPastWeightOfZeroIgnoresThePast() {
        AdaptiveSettings settings = AdaptiveSettings.of(Map.of("pastWeight", 0.0));

        assertThat(AdaptiveModel.train(TODAY, List.of(PAST), settings).toJson())
                .isEqualTo(AdaptiveModel.train(TODAY, List.of(), settings).toJson());
    }

    @Test
    void aGapOrTwoSpoiledProbesIsUnclear() {
        Samples light = LIGHT.get(32);

        assertThat(MODEL.classify(Light.trial(light.slice(0, 300)))).isEqualTo(new Hearing.Unclear(Fault.GAP));
        assertThat(MODEL.classify(Light.trial(dark(dark(light, 0), 1)))).isEqualTo(new Hearing.Unclear(Fault.FLAT));
    }

    @Test
    void oneSpoiledProbeStillAnswersButLessSurely() {
        List<Samples> light = light(2, 0.6, 140);
        List<LabelledTrial> sound = trials(light, samples -> samples);
        AdaptiveModel model = train(sound.subList(0, 40), List.of());

        Reliability oneEyed = score(model, trials(light.subList(40, 140), samples -> dark(samples, 0)));

        assertThat(oneEyed.confidence())
                .isBetween(0.6, score(model, sound.subList(40, 140)).confidence())
                .isLessThan(oneEyed.accuracy() + 0.05);
    }

    @Test
    void aProbeThatWasNeverSoundInTrainingCannotAnswerAlone() {
        AdaptiveModel model = train(trials(LIGHT.subList(0, 16), samples -> dark(samples, 0)), List.of());

        assertThat(score(model, LATER).accuracy()).isGreaterThan(0.9);
        assertThat(model.classify(Light.trial(dark(Light.withoutPulse(LIGHT.get(32), 0), 1))))
                .isInstanceOf(Hearing.Unclear.class);
    }

    @ParameterizedTest
    @CsvSource({"0.7", "1.4"})
    void aMovementIsNeitherBelievedNorLearnt(double factor) {
        UnaryOperator<Samples> slip =
                samples -> Light.changed(samples, 0, (i, value) -> i < 150 ? value : factor * value);
        List<LabelledTrial> shaken = new ArrayList<>(TODAY);
        shaken.set(1, new LabelledTrial(Light.trial(slip.apply(LIGHT.get(1))), false));

        assertThat(pYes(MODEL, Light.trial(slip.apply(LIGHT.get(32))))).isCloseTo(0.5, within(0.05));
        assertThat(score(train(shaken, List.of()), LATER).accuracy()).isGreaterThan(0.85);
    }

    @ParameterizedTest
    @CsvSource({"2, 5, 1", "4, 8, 6", "20, 30, 20"})
    void worksWithOtherTimings(double before, double answer, double after) {
        var settings = AdaptiveSettings.of(
                Map.of("restBeforeSeconds", before, "answerSeconds", answer, "restAfterSeconds", after));
        StandIn patient = SimulatedPatient.of(1, SimulatedPatient.STRONG);
        List<LabelledTrial> trials = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Light.frames(patient, 200);
            patient.beginTrial(i % 2 == 0, settings.timing());
            Samples light = Light.frames(patient, settings.timing().sampleCount(10));
            trials.add(new LabelledTrial(Trial.of(light, settings.timing()), i % 2 == 0));
        }
        AdaptiveModel model = AdaptiveModel.train(trials.subList(0, 10), List.of(), settings);

        assertThat(AdaptiveSettings.of(settings.parameters())).isEqualTo(settings);
        assertThat(score(model, trials.subList(10, 20)).accuracy()).isGreaterThanOrEqualTo(0.9);
        assertThatThrownBy(() -> model.classify(TODAY.get(0).trial())).hasMessageContaining("the settings have");
    }

    @Test
    void refusesSettingsThatCannotWork() {
        assertThatThrownBy(() -> AdaptiveSettings.of(Map.of("answerSeconds", 3.0, "restAfterSeconds", 2.0)))
                .hasMessageContaining("6 s or more");
        assertThatThrownBy(() -> AdaptiveSettings.of(Map.of("pastWeight", Double.NaN)))
                .hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> AdaptiveSettings.of(Map.of("cost", 1.0))).hasMessageContaining("no parameter cost");
    }

    private static AdaptiveModel train(List<LabelledTrial> today, List<List<LabelledTrial>> past) {
        return AdaptiveModel.train(today, past, AdaptiveSettings.DEFAULT);
    }

    private static double pYes(AdaptiveModel model, Trial trial) {
        return ((Hearing.Graded) model.classify(trial)).pYes();
    }

    private static Reliability score(AdaptiveModel model, List<LabelledTrial> trials) {
        var reliability = new Reliability();
        trials.forEach(trial -> reliability.add(trial.yes(), pYes(model, trial.trial())));
        return reliability;
    }

    private static List<Samples> light(long seed, double response, int count) {
        StandIn patient = SimulatedPatient.of(seed, response);
        return IntStream.range(0, count)
                .mapToObj(i -> Light.of(patient, i % 2 == 0))
                .toList();
    }

    private static List<LabelledTrial> trials(List<Samples> light, UnaryOperator<Samples> change) {
        return IntStream.range(0, light.size())
                .mapToObj(i -> new LabelledTrial(Light.trial(change.apply(light.get(i))), i % 2 == 0))
                .toList();
    }

    private static Samples both(Samples samples, DoubleUnaryOperator change) {
        Samples left = Light.changed(samples, 0, (i, value) -> change.applyAsDouble(value));
        return Light.changed(left, 1, (i, value) -> change.applyAsDouble(value));
    }

    private static Samples dark(Samples samples, int channel) {
        return Light.changed(samples, channel, (i, value) -> 0);
    }
}
