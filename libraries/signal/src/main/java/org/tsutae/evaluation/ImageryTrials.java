package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tsutae.eeg.EegRecording;
import org.tsutae.formats.ReadOptions;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.Known;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** The labelled tasks of some recordings. */
public record ImageryTrials(List<Known<Epoch>> trials, List<String> warnings) {
    /** Leave-one-out takes time by the square of this, and more. */
    private static final int MOST_TRIALS = 400;

    private static final double SHORTEST_SECONDS = 0.5;
    private static final double LONGEST_SECONDS = 60;

    /** The events that mean each answer, and the task's period in seconds after each. */
    public record Labels(List<String> yes, List<String> no, double fromSeconds, double toSeconds) {
        public Labels {
            if (!(toSeconds - fromSeconds >= SHORTEST_SECONDS && toSeconds - fromSeconds <= LONGEST_SECONDS)) {
                throw new IllegalArgumentException(
                        "The window must last from 0.5 to 60 s, not from " + fromSeconds + " to " + toSeconds);
            }
        }
    }

    /** With no channels named, takes all of the first file's EEG. */
    public static ImageryTrials read(List<Path> files, ReadOptions options, List<String> channels, Labels labels) {
        List<Known<Epoch>> trials = new ArrayList<>();
        int[] leftOut = {0};
        EegFiles reader = new EegFiles(channels);
        reader.read(files, options, recording -> {
            for (Recording.Event event : recording.events()) {
                boolean yes = EegRecording.among(labels.yes(), event.label());
                if (yes || EegRecording.among(labels.no(), event.label())) {
                    Epoch.in(
                                    recording,
                                    event.onsetSeconds() + labels.fromSeconds(),
                                    event.onsetSeconds() + labels.toSeconds())
                            .filter(epoch -> !epoch.flat())
                            .ifPresentOrElse(epoch -> trials.add(new Known<>(epoch, yes)), () -> leftOut[0]++);
                }
                if (trials.size() > MOST_TRIALS) {
                    throw new RecordingException("at most " + MOST_TRIALS + " trials can be evaluated at once");
                }
            }
        });
        EegRecording.requireLabels(reader.labels(), labels.yes(), labels.no());
        List<String> warnings = new ArrayList<>(reader.warnings());
        if (leftOut[0] > 0) {
            warnings.add("Trials that are flat, have a gap or do not fit whole in their file are left out: "
                    + leftOut[0] + " of " + (leftOut[0] + trials.size()) + ".");
        }
        return new ImageryTrials(List.copyOf(trials), List.copyOf(warnings));
    }
}
