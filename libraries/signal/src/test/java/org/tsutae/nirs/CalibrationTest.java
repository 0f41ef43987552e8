package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.learning.CalibrationException;
import org.tsutae.nirs.FeaturePlot.Point;
import org.tsutae.nirs.FeaturePlot.Role;
import org.tsutae.nirs.ParameterTest.Row;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

class CalibrationTest {
    private final StandIn patient = SimulatedPatient.of(1, SimulatedPatient.STRONG);
    private final List<LabelledTrial> trials = Light.pairs(patient, 4);

    @Test
    void theLastTrialOfEachAnswerIsOnlyCheckedOn() {
        List<LabelledTrial> grouped =
                trials.stream().sorted(Comparator.comparing(LabelledTrial::yes)).toList();
        NirsModel model = train(grouped).best();
        List<Point> expected = Stream.of(7, 3)
                .map(grouped::get)
                .map(labelled -> {
                    var verdict = (Verdict.Decided) model.classify(labelled.trial());
                    return new Point(verdict.x(), verdict.y(), labelled.yes(), Role.CHECK);
                })
                .toList();

        List<Point> drawn = model.plot(expected).points();

        assertThat(drawn.subList(0, 6)).allMatch(point -> point.role() == Role.TRAINING);
        assertThat(drawn.subList(6, 8)).isEqualTo(drawn.subList(8, 10));
    }

    @Test
    void whichAnswerComesFirstDoesNotTurnTheModelRound() {
        Collections.swap(trials, 0, 1);
        NirsModel model = train(trials).best();

        assertThat(Light.pairs(patient, 2))
                .allMatch(labelled -> ((Verdict.Decided) model.classify(labelled.trial())).yes() == labelled.yes());
    }

    @Test
    void leavesOutWhatATrialCannotSupply() {
        Samples samples = Light.withoutPulse(Light.of(patient, true), 0);
        trials.set(0, new LabelledTrial(Light.trial(samples), true));
        assertThat(train(trials).models())
                .extracting(model -> model.channel() + "/" + model.featureSet())
                .containsExactly("0/2", "1/1", "1/2", "1/3");

        trials.set(0, new LabelledTrial(Light.trial(Light.changed(samples, 1, (i, value) -> 0)), true));
        assertThat(train(trials).models())
                .extracting(model -> model.channel() + "/" + model.featureSet())
                .containsExactly("0/2");
    }

    @Test
    void leavesOutATrialThatSpoilsBothChannels() {
        trials.set(0, gap(true));
        assertThat(train(trials).trialsUsed()).isEqualTo(7);

        trials.set(2, gap(true));
        trials.set(4, gap(true));
        assertThatThrownBy(() -> train(trials))
                .isInstanceOf(CalibrationException.class)
                .hasMessageEndingWith("has 1 and 4 without a fault (GAP)");
    }

    @Test
    void identicalTrialsGiveAModelThatSeparatesNothing() {
        trials.replaceAll(labelled -> new LabelledTrial(Light.trial(Light.healthy()), labelled.yes()));

        NirsModel model = NirsModel.fromJson(train(trials).best().toJson());

        assertThat(model.separation()).isEqualTo(0.5);
        assertThat(model.margin()).isZero();
        assertThat(model.plot(List.of()).x().ticks()).isNotEmpty();
    }

    @Test
    void aClearPatientPassesTheParameterTestWithoutRetraining() {
        ParameterTest.Result result = ParameterTest.run(train(trials), Light.pairs(patient, 3), Threshold.PRACTICE);

        Row row = result.adoptedRow().orElseThrow();
        assertThat(result.retrained()).isFalse();
        assertThat(result.rows())
                .hasSize(6)
                .filteredOn(Row::optimal)
                .extracting(Row::channel)
                .containsExactly(0, 1);
        assertThat(row.correct()).isEqualTo(6);
        assertThat(result.adopted().orElseThrow())
                .returns(row.channel(), NirsModel::channel)
                .returns(row.featureSet(), NirsModel::featureSet);
        assertThat(result.testPoints()).hasSize(6);
    }

    @Test
    void aMisleadingCalibrationIsRetrainedOnceAndLabelledSo() {
        List<LabelledTrial> reversed = trials.subList(0, 4).stream()
                .map(labelled -> new LabelledTrial(labelled.trial(), !labelled.yes()))
                .toList();

        ParameterTest.Result result = ParameterTest.run(train(reversed), Light.pairs(patient, 4), Threshold.PRACTICE);

        assertThat(result.retrained()).isTrue();
        assertThat(result.rows()).hasSize(12);
        assertThat(result.adoptedRow().orElseThrow().trainedOnTestTrials()).isTrue();
        assertThat(result.adopted().orElseThrow().plot(result.testPoints()).points())
                .filteredOn(point -> point.role() == Role.TRAINING)
                .hasSize(10);
    }

    @Test
    void unclearTestTrialsCountAsWrongSoNothingIsAdopted() {
        List<LabelledTrial> test = Light.pairs(patient, 1);
        test.addAll(List.of(gap(true), gap(false)));

        ParameterTest.Result result = ParameterTest.run(train(trials), test, Threshold.WORDS);

        assertThat(result.adopted()).isEmpty();
        assertThat(result.rows()).hasSize(12).allMatch(row -> row.total() == 4 && row.correct() <= 2);
    }

    @Test
    void refusesATestOfOneAnswerAndSettingsThatDoNotFit() {
        assertThatThrownBy(() -> ParameterTest.run(train(trials), trials.subList(0, 1), Threshold.WORDS))
                .hasMessageContaining("one yes and one no");
        assertThatThrownBy(() -> new PaperSettings(new TrialTiming(12, 10, 10), 1000, 30, 15, 24, 3, 0.75, 0.75))
                .hasMessageContaining("ends by 24 s");
        assertThatThrownBy(() -> Calibration.train(
                        trials, new PaperSettings(new TrialTiming(5, 12, 12), 1000, 30, 15, 24, 3, 0.75, 0.75)))
                .hasMessageContaining("the settings have");
    }

    private static LabelledTrial gap(boolean yes) {
        return new LabelledTrial(Light.trial(Light.healthy().slice(0, 100)), yes);
    }

    private static Calibration train(List<LabelledTrial> trials) {
        return Calibration.train(trials, PaperSettings.DEFAULT);
    }
}
