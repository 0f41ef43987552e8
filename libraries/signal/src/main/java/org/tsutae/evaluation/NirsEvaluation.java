package org.tsutae.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.Calibration;
import org.tsutae.nirs.Hearing;
import org.tsutae.nirs.LabelledTrial;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.TaskRecording.Cut;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Verdict;
import org.tsutae.recording.RecordingException;

/**
 * A NIRS method, trained on the first trials that fit whole in a recording and asked about the rest. Either method
 * throws {@link RecordingException} if no trial is left to answer, and {@link org.tsutae.learning.CalibrationException} if
 * the training trials are too few or too poor.
 *
 * @param answers of the trials after the training ones, none of which was trained on or used to choose
 */
public record NirsEvaluation<M>(M model, List<Answer> answers, List<String> warnings) {
    public NirsEvaluation {
        answers = List.copyOf(answers);
        warnings = List.copyOf(warnings);
    }

    /** The last pair among the training trials is the check pair. */
    public static NirsEvaluation<NirsModel> paper(TaskRecording task, int trainingTrials, PaperSettings settings) {
        TrialTiming timing = settings.timing();
        Calibration calibration = Calibration.train(training(task, trainingTrials, timing), settings);
        NirsModel model = calibration.best();
        List<String> warnings = leftOut(task, timing, trainingTrials, calibration.trialsUsed());
        warnings.addAll(channelWarnings(task, calibration));
        return new NirsEvaluation<>(
                model,
                answers(task, trainingTrials, timing, (cut, trial) -> answer(cut, model.classify(trial))),
                warnings);
    }

    /** Every whole trial of the history, which is oldest first, is trained on too. */
    public static NirsEvaluation<AdaptiveModel> adaptive(
            TaskRecording task, int trainingTrials, List<TaskRecording> history, AdaptiveSettings settings) {
        TrialTiming timing = settings.timing();
        List<List<LabelledTrial>> past = history.stream()
                .map(visit -> labelled(visit, visit.cuts(timing), timing))
                .toList();
        AdaptiveModel model = AdaptiveModel.train(training(task, trainingTrials, timing), past, settings);
        List<String> warnings = leftOut(task, timing, trainingTrials, model.trialsToday());
        int pastEvents = history.stream().mapToInt(TaskRecording::eventCount).sum();
        if (model.pastTrials() < pastEvents) {
            warnings.add("Past trials that do not fit whole or have a fault are left out: "
                    + (pastEvents - model.pastTrials()) + " of " + pastEvents + ".");
        }
        return new NirsEvaluation<>(
                model,
                answers(task, trainingTrials, timing, (cut, trial) -> answer(cut, model.classify(trial))),
                warnings);
    }

    public int right() {
        return (int) answers.stream().filter(Answer::isRight).count();
    }

    public double accuracy() {
        return (double) right() / answers.size();
    }

    private static List<LabelledTrial> training(TaskRecording task, int trainingTrials, TrialTiming timing) {
        List<Cut> cuts = task.cuts(timing);
        if (cuts.size() <= trainingTrials) {
            throw new RecordingException("The recording has " + cuts.size() + " whole trials of "
                    + Math.round(timing.totalSeconds()) + " s, so training on " + trainingTrials
                    + " leaves none to answer");
        }
        return labelled(task, cuts.subList(0, trainingTrials), timing);
    }

    private static List<LabelledTrial> labelled(TaskRecording task, List<Cut> cuts, TrialTiming timing) {
        return cuts.stream()
                .map(cut -> new LabelledTrial(trial(task, cut, timing), cut.yes()))
                .toList();
    }

    private static List<Answer> answers(
            TaskRecording task, int trainingTrials, TrialTiming timing, BiFunction<Cut, Trial, Answer> answer) {
        return task.cuts(timing).stream()
                .skip(trainingTrials)
                .map(cut -> answer.apply(cut, trial(task, cut, timing)))
                .toList();
    }

    private static Trial trial(TaskRecording task, Cut cut, TrialTiming timing) {
        return Trial.of(task.samples().slice(cut.from(), cut.count()), timing);
    }

    private static Answer answer(Cut cut, Verdict verdict) {
        return verdict instanceof Verdict.Decided decided
                ? new Answer(cut.onsetSeconds(), cut.yes(), decided.yes() ? 1 : 0, null)
                : new Answer(cut.onsetSeconds(), cut.yes(), 0.5, ((Verdict.Unclear) verdict).fault());
    }

    private static Answer answer(Cut cut, Hearing hearing) {
        return hearing instanceof Hearing.Graded graded
                ? new Answer(cut.onsetSeconds(), cut.yes(), graded.pYes(), null)
                : new Answer(cut.onsetSeconds(), cut.yes(), 0.5, ((Hearing.Unclear) hearing).fault());
    }

    private static List<String> leftOut(TaskRecording task, TrialTiming timing, int trainingTrials, int used) {
        List<String> warnings = new ArrayList<>();
        int wholeTrials = task.cuts(timing).size();
        if (wholeTrials < task.eventCount()) {
            warnings.add("Trials that do not fit whole in the file are left out: " + (task.eventCount() - wholeTrials)
                    + " of " + task.eventCount() + ".");
        }
        if (used < trainingTrials) {
            warnings.add("Training trials with a fault are left out: " + (trainingTrials - used) + " of "
                    + trainingTrials + ".");
        }
        return warnings;
    }

    private static List<String> channelWarnings(TaskRecording task, Calibration calibration) {
        List<String> warnings = new ArrayList<>();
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
