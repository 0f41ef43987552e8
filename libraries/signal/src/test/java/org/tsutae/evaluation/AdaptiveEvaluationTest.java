package org.tsutae.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.Reliability;
import org.tsutae.SharedData;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.Visit;
import org.tsutae.recording.Recording;

class AdaptiveEvaluationTest {
    /** The bars are those of the linear baseline. */
    @ParameterizedTest
    @CsvSource({"false, 75", "true, 79"})
    void keepsItsAccuracyOnRealRecordings(boolean withHistory, int bar) {
        var reliability = new Reliability();
        List<Integer> right = new ArrayList<>();
        for (String person : List.of("Sub1_G1", "Sub3_G1", "Sub5_G2", "Sub7_G2")) {
            List<Path> runs = List.of(
                    SharedData.file("nirs-task/" + person + "_ARMT.snirf"),
                    SharedData.file("nirs-task/" + person + "_MT.snirf"));
            for (int run = 0; run < 2; run++) {
                var task =
                        TaskRecording.of(Recordings.read(runs.get(run)), "2", "1", List.of("S1_D1 850", "S6_D9 850"));
                History history =
                        History.read(withHistory ? List.of(runs.get(1 - run)) : List.of(), ReadOptions.DEFAULT, task);
                var evaluation = NirsEvaluation.adaptive(task, 8, history.visits(), AdaptiveSettings.DEFAULT);
                evaluation.answers().forEach(answer -> reliability.add(answer.truth(), answer.pYes()));
                right.add(evaluation.right());
            }
        }
        System.out.println((withHistory ? "With the other run " : "Alone ") + right + ": " + reliability);

        assertThat(right.stream().mapToInt(count -> count).sum()).isGreaterThanOrEqualTo(bar);
        assertThat(reliability.lossBits()).isLessThan(1);
    }

    @Test
    void neitherTheLabelsOfAnsweredTrialsNorLaterTrialsMatter() {
        Recording visit = Visit.of(12);
        List<Recording.Event> events = new ArrayList<>(visit.events().subList(0, 8));
        events.add(new Recording.Event("9", visit.events().get(8).onsetSeconds()));

        NirsEvaluation<AdaptiveModel> plain = evaluate(visit);
        NirsEvaluation<AdaptiveModel> misled = evaluate(new Recording(visit.channels(), events, List.of()));

        assertThat(plain.accuracy()).isEqualTo(1);
        assertThat(misled.accuracy()).isZero();
        assertThat(misled.answers().get(0).pYes())
                .isEqualTo(plain.answers().get(0).pYes());
    }

    @Test
    void aShortenedCopyIsKnownByItsLight() {
        assertThat(History.shareLight(task(Visit.of(3)), task(Visit.of(12)))).isTrue();
        assertThat(History.shareLight(task(Visit.of(12)), task(Visit.of(3)))).isTrue();
    }

    private static NirsEvaluation<AdaptiveModel> evaluate(Recording recording) {
        return NirsEvaluation.adaptive(task(recording), 8, List.of(), AdaptiveSettings.DEFAULT);
    }

    private static TaskRecording task(Recording recording) {
        return TaskRecording.of(recording, null, null, List.of());
    }
}
