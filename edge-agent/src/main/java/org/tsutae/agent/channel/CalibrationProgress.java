package org.tsutae.agent.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.answers.KnownTrial;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.TrialKept;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.SignalEvent.ParameterTestFinished;
import org.tsutae.sessionlog.Transcript;

/**
 * A session's latest calibration: first the trials that train the models, then those of any parameter test.
 *
 * @param seed orders yes and no within each pair, so that slow waves and drift do not line up with the answers
 * @param tasks absent for light
 */
public record CalibrationProgress(
        CalibrationStarted plan,
        long seed,
        List<KnownTrial> kept,
        @Nullable ParameterTestFinished result,
        @Nullable CalibrationJudged judged,
        EegEvent.@Nullable TasksChosen tasks) {

    public static Optional<CalibrationProgress> of(List<Transcript.Line> lines) {
        CalibrationStarted plan = null;
        long seed = 0;
        List<KnownTrial> kept = new ArrayList<>();
        ParameterTestFinished result = null;
        CalibrationJudged judged = null;
        EegEvent.TasksChosen tasks = null;
        for (Transcript.Line line : lines) {
            Question question = line.question();
            if (line.event() instanceof CalibrationStarted started) {
                plan = started;
                seed = line.entry().id().getLeastSignificantBits();
                kept.clear();
                result = null;
                judged = null;
            } else if (line.event() instanceof EegEvent.ScreeningStarted) {
                plan = null;
            } else if (line.event() instanceof EegEvent.TasksChosen chosen) {
                tasks = chosen;
            } else if (line.event() instanceof CalibrationJudged ended) {
                judged = ended;
            } else if (line.event() instanceof ParameterTestFinished finished) {
                result = finished;
            } else if (line.outcome() instanceof TrialKept && question != null && line.trial() != null) {
                kept.add(new KnownTrial(line.trial(), Boolean.TRUE.equals(question.expected())));
            }
        }
        return plan == null
                ? Optional.empty()
                : Optional.of(new CalibrationProgress(plan, seed, List.copyOf(kept), result, judged, tasks));
    }

    int trainingCount() {
        return 2 * plan.trainingPairs();
    }

    public int totalCount() {
        return trainingCount() + 2 * plan.testPairs();
    }

    public boolean wantsTrials() {
        return kept.size() < totalCount() && !ended();
    }

    public boolean ended() {
        return result != null || judged != null;
    }

    public Question.Purpose nextPurpose() {
        return kept.size() < trainingCount() ? Question.Purpose.CALIBRATION : Question.Purpose.PARAMETER_TEST;
    }

    public boolean nextIsYes() {
        boolean yesFirst = ((seed >>> (kept.size() / 2)) & 1) == 1;
        return yesFirst == (kept.size() % 2 == 0);
    }

    public List<KnownTrial> training() {
        return kept.subList(0, trainingCount());
    }

    public List<KnownTrial> test() {
        return kept.subList(trainingCount(), kept.size());
    }
}
