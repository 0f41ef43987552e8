package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.SharedData;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.LightPath;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;

class TaskRecordingTest {
    private final Recording visit = Visit.of(4);

    @Test
    void theHigherOfTwoLabelsIsYesUnlessOneIsNamed() {
        assertThat(TaskDefaults.labels(List.of("10", "9"), null, null)).containsExactly("10", "9");
        assertThat(TaskDefaults.labels(List.of("rest", "Task"), null, null)).containsExactly("Task", "rest");
        assertThat(TaskDefaults.labels(List.of("1", "2"), "1", null)).containsExactly("1", "2");
        assertThat(TaskDefaults.labels(List.of("1", "2"), null, "2")).containsExactly("1", "2");
        assertThatThrownBy(() -> TaskDefaults.labels(List.of("1", "2", "3"), "1", null))
                .hasMessageEndingWith("has 1, 2, 3");
        assertThatThrownBy(() -> TaskDefaults.labels(List.of("1", "2"), "5", "1"))
                .hasMessageEndingWith("'5'; its labels are 1, 2");
        assertThatThrownBy(() -> TaskDefaults.labels(List.of("1", "2"), "1", "1"))
                .hasMessageContaining("different");
        assertThatThrownBy(() -> TaskDefaults.labels(List.of(), null, null)).hasMessageContaining("no events");
    }

    @Test
    void choosesTheFrontmostChannelOfEachSideNearest840nm() {
        List<RecordedChannel> channels = List.of(
                channel("far red", 760, -1, 20),
                channel("right", 850, 3, 8),
                channel("back", 850, -3, 1),
                channel("middle", 850, 0, 9),
                channel("left", 850, -3, 7));

        assertThat(TaskDefaults.channels(new Recording(channels, List.of(), List.of())))
                .containsExactly("left", "right");
        assertThat(TaskDefaults.channels(new Recording(channels.subList(2, 5), List.of(), List.of())))
                .containsExactly("back", "middle");
    }

    @Test
    void choosesTheForeheadInARealRecording() {
        TaskRecording task =
                TaskRecording.of(Recordings.read(SharedData.file("nirs-task/Sub1_G1_MT.snirf")), null, null, List.of());

        assertThat(task.channelNames()).containsExactly("S1_D1 850", "S6_D9 850");
        assertThat(task).returns("2", TaskRecording::yesLabel).returns("1", TaskRecording::noLabel);
    }

    @Test
    void cutsOnlyTrialsThatFitWholeAroundTheNearestSample() {
        List<Recording.Event> events = Stream.of(-5.0, 11.9, 11.96, 50.05, 136.04, 136.1, 500.0)
                .map(onset -> new Recording.Event(onset < 50 ? "no" : "yes", onset))
                .toList();

        TaskRecording task =
                TaskRecording.of(new Recording(visit.channels(), events, List.of()), null, null, List.of());

        assertThat(task.cuts(TrialTiming.PAPER))
                .containsExactly(
                        new TaskRecording.Cut(11.96, false, 0, 360),
                        new TaskRecording.Cut(50.05, true, 381, 360),
                        new TaskRecording.Cut(136.04, true, 1240, 360));
    }

    @Test
    void refusesChannelsThatAreNotTwoOfRawLight() {
        var processed = new RecordedChannel(new ChannelInfo("HbO", "", 1), 10, new double[0], new double[0], null);
        var mixed = new Recording(List.of(visit.channels().get(0), processed), visit.events(), List.of());

        assertThatThrownBy(() -> TaskRecording.of(visit, null, null, List.of("left")))
                .hasMessageContaining("not 1");
        assertThatThrownBy(() -> TaskRecording.of(visit, null, null, List.of("left", "LEFT")))
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> TaskRecording.of(mixed, null, null, List.of("left", "HbO")))
                .hasMessageContaining("not raw light");
        assertThatThrownBy(() -> TaskRecording.of(mixed, null, null, List.of())).hasMessageContaining("fewer than two");
    }

    @Test
    void refusesAChannelThatSwingsAboutZero() {
        var eeg = new RecordedChannel(new ChannelInfo("Fp1", "uV", 1), 10, new double[2], new double[] {-1, 1}, null);
        var mixed = new Recording(List.of(visit.channels().get(0), eeg), visit.events(), List.of());

        assertThatThrownBy(() -> TaskRecording.of(mixed, null, null, List.of("left", "Fp1")))
                .hasMessageContaining("not raw light");
    }

    private static RecordedChannel channel(String name, double wavelengthNm, double right, double front) {
        return new RecordedChannel(
                new ChannelInfo(name, "", 1),
                10,
                new double[0],
                new double[0],
                new LightPath(wavelengthNm, Optional.of(new LightPath.Position(right, front))));
    }
}
