package org.tsutae.agent.word;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.TaskTrial;

/** What the patient hears about the mental tasks. */
public final class TaskWording {
    /** With 899 starting numbers, seven steps give 6,293 sums before one comes again. */
    private static final int[] STEPS = {7, 13, 6, 9, 4, 8, 3};

    private static final int STARTS = 899;
    private static final int STRIDE = 389;
    private static final int LOWEST_START = 101;

    private final Messages phrases;

    public TaskWording(Language language) {
        phrases = Messages.in(language);
    }

    public Question screening(Task task) {
        return new Question(
                Question.Purpose.SCREENING,
                phrases.get("say.screen." + task),
                null,
                new Question.Claim(Question.Kind.TASK, 0, List.of(task.name()), false));
    }

    /**
     * Spoken before the beep. Outside a screening it is the same whatever the answer, so it cannot be what is read.
     *
     * @param serial counts the patient's questions, so that no sum is learned by heart
     */
    public String cue(Question question, EegEvent.@Nullable TasksChosen tasks, long serial) {
        return TaskTrial.screenedBy(question)
                .map(task -> name(task, serial))
                .orElseGet(() -> tasks == null
                        ? ""
                        : phrases.get("say.cue.tasks", name(tasks.yes(), serial), name(tasks.no(), serial)));
    }

    private String name(Task task, long serial) {
        return phrases.get(
                "say.task." + task, LOWEST_START + serial * STRIDE % STARTS, STEPS[(int) (serial % STEPS.length)]);
    }
}
