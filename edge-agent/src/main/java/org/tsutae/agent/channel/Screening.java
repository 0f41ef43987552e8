package org.tsutae.agent.channel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.TaskTrial;
import org.tsutae.sessionlog.Transcript;

/** A screening of the three mental tasks that is under way. */
public record Screening(int runs, long seed, List<TaskTrial> kept) {
    private static final int TRIALS_A_RUN = 6;

    /** Empty once it has finished, or given way to a calibration. */
    public static Optional<Screening> of(List<Transcript.Line> lines) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            SessionEvent event = lines.get(i).event();
            if (event instanceof EegEvent.ScreeningStarted started) {
                return Optional.of(new Screening(
                        started.runs(),
                        lines.get(i).entry().id().getLeastSignificantBits(),
                        TaskTrial.in(lines.subList(i, lines.size()))));
            } else if (event instanceof EegEvent.ScreeningFinished || event instanceof CalibrationStarted) {
                break;
            }
        }
        return Optional.empty();
    }

    public int totalCount() {
        return runs * TRIALS_A_RUN;
    }

    public boolean wantsTrials() {
        return kept.size() < totalCount();
    }

    /** Each run has its own order, so that drift does not line up with a task. */
    public Task nextTask() {
        List<Task> run = new ArrayList<>(List.of(Task.values()));
        run.addAll(List.of(Task.values()));
        Collections.shuffle(run, new Random(seed * (2L * (kept.size() / TRIALS_A_RUN) + 1)));
        return run.get(kept.size() % TRIALS_A_RUN);
    }
}
