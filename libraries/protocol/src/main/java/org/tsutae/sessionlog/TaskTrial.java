package org.tsutae.sessionlog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.EegEvent.TasksChosen;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.TrialKept;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;

/** A sound EEG trial of a screening, a calibration or an online test, whose mental task is therefore known. */
public record TaskTrial(Question.Purpose purpose, Task task, TrialRecorded recorded) {
    public static List<TaskTrial> in(List<Transcript.Line> lines) {
        List<TaskTrial> trials = new ArrayList<>();
        TasksChosen tasks = null;
        for (Transcript.Line line : lines) {
            Question question = line.question();
            TrialRecorded recorded = line.trial();
            if (line.event() instanceof TasksChosen chosen) {
                tasks = chosen;
            } else if (question != null
                    && recorded != null
                    && (line.outcome() instanceof TrialKept || line.outcome() instanceof AnswerGiven)) {
                askedFor(question, tasks)
                        .ifPresent(task -> trials.add(new TaskTrial(question.purpose(), task, recorded)));
            }
        }
        return trials;
    }

    /** The task that a screening question names. */
    public static Optional<Task> screenedBy(Question question) {
        Question.Claim claim = question.claim();
        return Stream.of(Task.values())
                .filter(task -> claim != null
                        && claim.kind() == Question.Kind.TASK
                        && claim.among().contains(task.name()))
                .findFirst();
    }

    private static Optional<Task> askedFor(Question question, @Nullable TasksChosen tasks) {
        boolean known = question.purpose() == Question.Purpose.CALIBRATION
                || question.purpose() == Question.Purpose.ONLINE_TEST;
        return known && tasks != null && question.expected() != null
                ? Optional.of(question.expected() ? tasks.yes() : tasks.no())
                : screenedBy(question);
    }
}
