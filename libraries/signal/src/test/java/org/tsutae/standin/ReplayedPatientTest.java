package org.tsutae.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.nirs.Light;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Visit;
import org.tsutae.recording.Recording;
import org.tsutae.recording.Samples;

class ReplayedPatientTest {
    private final Recording visit = Visit.of(4);
    private final ReplayedPatient patient = ReplayedPatient.of(visit, null, null, List.of());

    @Test
    void playsTheTrialsThatAnEvaluationCutsInTheOrderAskedFor() {
        TaskRecording task = TaskRecording.of(visit, "10", "9", List.of("left", "right"));
        for (int index : new int[] {1, 3, 0, 2}) {
            TaskRecording.Cut cut = task.cuts(TrialTiming.PAPER).get(index);
            Samples expected = task.samples().slice(cut.from(), cut.count());

            Samples played = Light.of(patient, cut.yes());

            assertThat(played.channel(0)).isEqualTo(expected.channel(0));
            assertThat(played.channel(1)).isEqualTo(expected.channel(1));
        }
    }

    @Test
    void saysWhenItReusesATrial() {
        assertThat(Stream.of(true, true, true, false).map(yes -> patient.beginTrial(yes, TrialTiming.PAPER)))
                .containsExactly(true, true, false, true);
    }

    @Test
    void neverRunsDryBetweenTrials() {
        assertThat(Light.frames(patient, 1600).channel(0))
                .isEqualTo(Light.frames(patient, 1600).channel(0));
    }

    @Test
    void skipsATrialAcrossAGap() {
        var gapped = ReplayedPatient.of(Visit.of(4, i -> i / 10.0 + (i < 200 ? 0 : 5)), null, null, List.of());

        assertThat(Light.of(gapped, true).value(0, 0))
                .isEqualTo(visit.channel("left").value(800));
    }

    @Test
    void refusesARecordingWithNoWholeTrialOfAnAnswer() {
        var late = new Recording(
                visit.channels(), List.of(new Recording.Event("1", 20), new Recording.Event("2", 155)), List.of());

        assertThatThrownBy(() -> ReplayedPatient.of(late, null, null, List.of()))
                .hasMessageContaining("No trial labelled '2' fits");
    }
}
