package org.tsutae.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.EegRecording;
import org.tsutae.eeg.Stretch;
import org.tsutae.erp.Epochs;
import org.tsutae.erp.ErpMethod;
import org.tsutae.erp.ErpTraining;
import org.tsutae.erp.Scores;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** The epochs of some recordings. None is left out for its size, so that a figure covers all that was recorded whole. */
public record ErpTrials(Epochs epochs, List<String> warnings) {
    private static final int MOST_STIMULI = 20_000;
    private static final int FOLDS = 5;

    /** With no labels, takes BCI2000's {@code StimulusType}. */
    public static ErpTrials read(
            List<Path> files,
            ReadOptions options,
            List<String> channels,
            List<String> target,
            List<String> nontarget,
            ErpMethod method) {
        if (target.isEmpty() != nontarget.isEmpty()
                || (target.isEmpty() && !files.stream().allMatch(ErpTrials::isBci2000))) {
            throw new RecordingException(
                    "Name the events with --target and --nontarget; only BCI2000 files need neither");
        } else if (target.isEmpty()) {
            return read(files, options.withLabelState("StimulusType"), channels, List.of("1"), List.of("0"), method);
        }
        Epochs epochs = new Epochs(method);
        int[] count = {0};
        EegFiles reader = new EegFiles(channels);
        reader.read(files, options, recording -> {
            List<Recording.Event> waiting = new ArrayList<>(recording.events());
            waiting.removeIf(event ->
                    !EegRecording.among(target, event.label()) && !EegRecording.among(nontarget, event.label()));
            count[0] += waiting.size();
            if (count[0] > MOST_STIMULI) {
                throw new RecordingException("at most " + MOST_STIMULI + " stimuli can be evaluated at once");
            }
            for (Stretch stretch : recording.stretches()) {
                Predicate<Recording.Event> whole =
                        event -> stretch.covers(event.onsetSeconds(), event.onsetSeconds() + method.seconds());
                List<Recording.Event> within = waiting.stream().filter(whole).toList();
                if (waiting.removeIf(whole)) {
                    epochs.add(
                            stretch,
                            within.stream().map(Recording.Event::onsetSeconds).toList(),
                            within.stream()
                                    .map(event -> EegRecording.among(target, event.label()))
                                    .toList());
                }
            }
        });
        EegRecording.requireLabels(reader.labels(), target, nontarget);
        List<String> warnings = new ArrayList<>(reader.warnings());
        if (epochs.size() < count[0]) {
            warnings.add(count[0] - epochs.size() + " stimuli are left out, as their response was not recorded whole.");
        }
        return new ErpTrials(epochs, List.copyOf(warnings));
    }

    /** Each of five contiguous folds, scored by a model whose training and settings rest on the other four alone. */
    public List<Scores> crossValidate(Progress progress) {
        return IntStream.range(0, FOLDS)
                .mapToObj(fold -> {
                    progress.at("Cross-validating", (double) fold / FOLDS);
                    return ErpTraining.of(epochs.without(fold, FOLDS), FOLDS - 1)
                            .model()
                            .scores(epochs.fold(fold, FOLDS));
                })
                .toList();
    }

    private static boolean isBci2000(Path file) {
        try (OpenRecording recording = Recordings.open(file, ReadOptions.DEFAULT.withRate(Eeg.LOWEST_RATE_HZ))) {
            return recording.contents().format().equals("BCI2000");
        }
    }
}
