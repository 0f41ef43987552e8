package org.tsutae.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.SharedData;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.Visit;
import org.tsutae.recording.Recording;

class NirsEvaluationTest {
    /** The models and margins are from the same steps written with SciPy 1.10 and scikit-learn. */
    @ParameterizedTest
    @CsvSource({
        "Sub1_G1_ARMT, 1, 2, 0, 17, 0.04326, 6, 0, 12",
        "Sub1_G1_MT, 1, 2, 8, 24, 0.06553, 7, 0, 12",
        "Sub3_G1_ARMT, 0, 3, 0, 23, 0.06142, 4, 1, 12",
        "Sub3_G1_MT, 0, 3, 4, 21, 0.02995, 7, 0, 11",
        "Sub5_G2_ARMT, 0, 3, 1, 21, 0.05429, 8, 0, 12",
        "Sub5_G2_MT, 0, 3, 9, 24, 0.02671, 2, 0, 12",
        "Sub7_G2_ARMT, 0, 2, 2, 23, 0.04175, 5, 0, 12",
        "Sub7_G2_MT, 1, 2, 5, 22, 0.04737, 6, 0, 11"
    })
    void choosesTheSameModelAsSciPyOnRealRecordings(
            String name,
            int channel,
            int set,
            double start,
            double end,
            double margin,
            int right,
            int unclear,
            int answered) {
        NirsEvaluation<NirsModel> evaluation =
                evaluate(Recordings.read(SharedData.file("nirs-task/" + name + ".snirf")));

        assertThat(evaluation.model())
                .returns(channel, NirsModel::channel)
                .returns(set, NirsModel::featureSet)
                .returns(start, NirsModel::windowStartSeconds)
                .returns(end, NirsModel::windowEndSeconds);
        assertThat(evaluation.model().margin()).isCloseTo(margin, withinPercentage(0.2));
        assertThat(evaluation.answers())
                .hasSize(answered)
                .filteredOn(answer -> answer.fault() != null)
                .hasSize(unclear);
        assertThat(evaluation.right()).isEqualTo(right);
    }

    @Test
    void theLabelsOfAnsweredTrialsNeverReachTheModel() {
        Recording visit = Visit.of(12);
        List<Recording.Event> swapped = new ArrayList<>(visit.events().subList(0, 8));
        visit.events()
                .subList(8, 12)
                .forEach(event ->
                        swapped.add(new Recording.Event(event.label().equals("9") ? "10" : "9", event.onsetSeconds())));

        NirsEvaluation<NirsModel> plain = evaluate(visit);
        NirsEvaluation<NirsModel> misled = evaluate(new Recording(visit.channels(), swapped, List.of()));

        assertThat(plain.accuracy()).isEqualTo(1);
        assertThat(misled.accuracy()).isZero();
        assertThat(misled.model().toJson()).isEqualTo(plain.model().toJson());
    }

    @Test
    void aTrialAcrossAGapIsUnclearAndWrong() {
        NirsEvaluation<NirsModel> evaluation =
                evaluate(Visit.of(12, i -> i / 10.0 + (i < 200 ? 0 : 5) + (i < 3400 ? 0 : 5)));

        assertThat(evaluation.answers()).extracting(Answer::pYes).containsExactly(0.5, 0.0, 1.0, 0.0);
        assertThat(evaluation.accuracy()).isEqualTo(0.75);
        assertThat(evaluation.warnings()).containsExactly("Training trials with a fault are left out: 1 of 8.");
    }

    @Test
    void refusesWhenNothingIsLeftToAnswer() {
        assertThatThrownBy(() -> evaluate(Visit.of(8))).hasMessageContaining("8 whole trials");
    }

    private static NirsEvaluation<NirsModel> evaluate(Recording recording) {
        return NirsEvaluation.paper(TaskRecording.of(recording, null, null, List.of()), 8, PaperSettings.DEFAULT);
    }
}
