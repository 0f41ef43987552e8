package org.tsutae.standin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;

/**
 * Plays a real recording. A yes is its next whole task trial and a no its next rest trial; between trials the
 * recording runs on, and starts again at its end.
 */
public final class ReplayedPatient implements StandIn {
    private final TaskRecording task;
    private int position;
    private int yesPlayed;
    private int noPlayed;

    private ReplayedPatient(TaskRecording task) {
        this.task = task;
    }

    /**
     * Labels and channels that are not given are chosen as by {@link TaskRecording#of}.
     *
     * @throws RecordingException if the recording lacks them, or has no whole trial of either answer
     */
    public static ReplayedPatient of(
            Recording recording, @Nullable String yes, @Nullable String no, List<String> channels) {
        var patient = new ReplayedPatient(TaskRecording.of(recording, yes, no, channels));
        patient.requireCuts(true, TrialTiming.PAPER);
        patient.requireCuts(false, TrialTiming.PAPER);
        return patient;
    }

    public String yesLabel() {
        return task.yesLabel();
    }

    public String noLabel() {
        return task.noLabel();
    }

    /** Left, then right. */
    public List<String> channelNames() {
        return task.channelNames();
    }

    @Override
    public StreamInfo info() {
        return task.samples().info();
    }

    @Override
    public double[] next() {
        Samples samples = task.samples();
        double[] frame = {samples.value(0, position), samples.value(1, position)};
        position = (position + 1) % samples.count();
        return frame;
    }

    @Override
    public boolean beginTrial(boolean yes, TrialTiming timing) {
        List<TaskRecording.Cut> cuts = requireCuts(yes, timing);
        int played = yes ? yesPlayed++ : noPlayed++;
        position = cuts.get(played % cuts.size()).from();
        return played < cuts.size();
    }

    @Override
    public void endTrial() {
        // The recording runs on from where the trial stopped.
    }

    /** Frames carry no times, so a trial across a gap is never played: it would look whole. */
    private List<TaskRecording.Cut> requireCuts(boolean yes, TrialTiming timing) {
        List<TaskRecording.Cut> cuts = task.cuts(timing).stream()
                .filter(cut -> cut.yes() == yes && !task.hasGap(cut))
                .toList();
        if (cuts.isEmpty()) {
            throw new RecordingException("No trial labelled '" + (yes ? yesLabel() : noLabel())
                    + "' fits whole in the recording: a trial takes " + Math.round(timing.totalSeconds()) + " s");
        }
        return cuts;
    }
}
