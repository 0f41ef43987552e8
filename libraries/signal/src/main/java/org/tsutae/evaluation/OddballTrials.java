package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tsutae.eeg.EegRecording;
import org.tsutae.formats.ReadOptions;
import org.tsutae.oddball.EvokedWave;
import org.tsutae.oddball.Responses;
import org.tsutae.recording.RecordingException;

/** The responses in some recordings, in which a stimulus's kind is whether it was a deviant. */
public record OddballTrials(Responses<Boolean> responses, List<String> warnings) {
    private static final int MOST_STIMULI = 10_000;

    /** Throws {@link RecordingException} if there are too few clean responses to test. */
    public static OddballTrials read(
            List<Path> files,
            ReadOptions options,
            List<String> channels,
            List<String> deviant,
            List<String> standard,
            double latencySeconds) {
        Responses.Collector<Boolean> collector = new Responses.Collector<>();
        int[] count = {0};
        EegFiles reader = new EegFiles(channels);
        reader.read(files, options, recording -> {
            List<Responses.Stimulus<Boolean>> stimuli = recording.events().stream()
                    .filter(event ->
                            EegRecording.among(deviant, event.label()) || EegRecording.among(standard, event.label()))
                    .map(event -> new Responses.Stimulus<>(
                            EegRecording.among(deviant, event.label()), event.onsetSeconds() + latencySeconds))
                    .toList();
            count[0] += stimuli.size();
            if (count[0] > MOST_STIMULI) {
                throw new RecordingException("at most " + MOST_STIMULI + " stimuli can be evaluated at once");
            }
            collector.add(recording.stretches(), stimuli);
        });
        EegRecording.requireLabels(reader.labels(), deviant, standard);
        Responses<Boolean> responses = collector.clean();
        int deviants = responses.to(rare -> rare).size();
        int standards = responses.clean().size() - deviants;
        if (Math.min(deviants, standards) < EvokedWave.FEWEST) {
            throw new RecordingException("At least " + EvokedWave.FEWEST
                    + " clean responses of each kind are needed, and there are " + deviants + " deviant and "
                    + standards + " standard; " + responses.rejected() + " were flat, cut short or beyond ±75 µV");
        }
        List<String> warnings = new ArrayList<>(reader.warnings());
        if (!responses.badChannels().isEmpty()) {
            warnings.add("Channels that are flat, or mostly beyond ±75 µV, are left out: "
                    + String.join(", ", responses.badChannels()) + ".");
        }
        return new OddballTrials(responses, List.copyOf(warnings));
    }
}
