package org.tsutae.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tsutae.nirs.Calibration;
import org.tsutae.nirs.LabelledTrial;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.Verdict;
import org.tsutae.recording.RecordingException;

/**
 * The published NIRS method, trained on the first trials of a recording and asked about the rest.
 *
 * @param answers of the trials after the training ones, none of which was trained on or used to choose
 */
public record NirsEvaluation(NirsModel model, List<Answer> answers, List<String> warnings) {
    /** The verdict on one trial, beside the truth. */
    public record Answer(double onsetSeconds, boolean truth, Verdict verdict) {
        /** An unclear trial is not right. */
        public boolean isRight() {
            return verdict instanceof Verdict.Decided decided && decided.yes() == truth;
        }

        /** The published classifier gives no probability, so this is 1, 0, or ½ for an unclear trial. */
        public double pYes() {
            if (verdict instanceof Verdict.Decided decided) {
                return decided.yes() ? 1 : 0;
            }
            return 0.5;
        }
    }

    public NirsEvaluation {
        answers = List.copyOf(answers);
        warnings = List.copyOf(warnings);
    }

    /**
     * Trains on the first {@code trainingTrials} that fit whole, the last pair among them being the check pair.
     *
     * @throws RecordingException if no trial is left to answer
     * @throws org.tsutae.nirs.CalibrationException if the training trials are too few or too poor
     */
    public static NirsEvaluation run(TaskRecording task, int trainingTrials, PaperSettings settings) {
        List<TaskRecording.Cut> cuts = task.cuts(settings.timing());
        if (cuts.size() <= trainingTrials) {
            throw new RecordingException("The recording has " + cuts.size() + " whole trials of "
                    + Math.round(settings.timing().totalSeconds()) + " s, so training on " + trainingTrials
                    + " leaves none to answer");
        }
        Function<TaskRecording.Cut, Trial> read =
                cut -> Trial.of(task.samples().slice(cut.from(), cut.count()), settings.timing());
        List<LabelledTrial> training = cuts.stream()
                .limit(trainingTrials)
                .map(cut -> new LabelledTrial(read.apply(cut), cut.yes()))
                .toList();
        Calibration calibration = Calibration.train(training, settings);
        NirsModel model = calibration.best();
        List<Answer> answers = cuts.stream()
                .skip(trainingTrials)
                .map(cut -> new Answer(cut.onsetSeconds(), cut.yes(), model.classify(read.apply(cut))))
                .toList();
        return new NirsEvaluation(model, answers, warnings(task, cuts.size(), trainingTrials, calibration));
    }

    public int right() {
        return (int) answers.stream().filter(Answer::isRight).count();
    }

    public double accuracy() {
        return (double) right() / answers.size();
    }

    private static List<String> warnings(
            TaskRecording task, int wholeTrials, int trainingTrials, Calibration calibration) {
        List<String> warnings = new ArrayList<>();
        if (wholeTrials < task.eventCount()) {
            warnings.add("Trials that do not fit whole in the file are left out: " + (task.eventCount() - wholeTrials)
                    + " of " + task.eventCount() + ".");
        }
        if (calibration.trialsUsed() < trainingTrials) {
            warnings.add("Training trials with a fault are left out: " + (trainingTrials - calibration.trialsUsed())
                    + " of " + trainingTrials + ".");
        }
        for (int channel = 0; channel < task.channelNames().size(); channel++) {
            int side = channel;
            List<Integer> sets = calibration.models().stream()
                    .filter(model -> model.channel() == side)
                    .map(NirsModel::featureSet)
                    .toList();
            String name = task.channelNames().get(channel);
            if (sets.isEmpty()) {
                warnings.add("Channel " + name + " has a fault in a training trial, and is left out.");
            } else if (!sets.contains(3)) {
                warnings.add("Channel " + name
                        + " shows no pulse in a training trial, so its feature sets 1 and 3 are left out.");
            }
        }
        return warnings;
    }
}
