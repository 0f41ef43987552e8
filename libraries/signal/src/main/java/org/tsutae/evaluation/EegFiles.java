package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tsutae.eeg.EegRecording;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Reads several files of one person in turn, each with the channels of the first. */
final class EegFiles {
    private final List<String> labels = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<String> channels;

    EegFiles(List<String> channels) {
        this.channels = channels;
    }

    void read(List<Path> files, ReadOptions options, Consumer<EegRecording> use) {
        Set<List<Object>> seen = new HashSet<>();
        for (Path file : files) {
            Recording recording = Recordings.read(file, options);
            try {
                EegRecording eeg = EegRecording.of(recording, channels);
                // A copy would put each held-out trial among those that train its model.
                if (!seen.add(List.of(
                        recording.events(),
                        Arrays.hashCode(recording.samples(eeg.channels()).channel(0)),
                        recording.channel(eeg.channels().get(1)).mean()))) {
                    throw new RecordingException("it holds the same recording as an earlier file");
                }
                channels = channels.isEmpty() ? eeg.channels() : channels;
                use.accept(eeg);
            } catch (RecordingException e) {
                throw new RecordingException(file + ": " + e.getMessage(), e);
            }
            labels.addAll(recording.labels());
            recording.warnings().forEach(warning -> warnings.add(file.getFileName() + ": " + warning));
        }
    }

    List<String> labels() {
        return labels;
    }

    List<String> warnings() {
        return warnings;
    }
}
