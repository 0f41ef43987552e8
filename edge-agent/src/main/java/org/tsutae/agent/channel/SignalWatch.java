package org.tsutae.agent.channel;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.SignalEvent.SignalLost;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.Transcript;

/** Watches the answers of one model for signs that the signal has gone, and says when a known-answer question is due. */
public final class SignalWatch {
    private static final int ANSWERS_BETWEEN_CHECKS = 6;
    private static final int ANSWERS_BETWEEN_CHECKS_IN_DOUBT = 2;
    /** Log odds for "a coin" against the model: three confident misses, or more among hits. */
    private static final double DOUBT_THAT_WARNS = 3.5;

    private static final double DOUBT_THAT_HURRIES = 0.5;
    /** One slip must not weigh as much as several. */
    private static final double SUREST = 0.9;
    /** Polarity is random, so someone who is listening does this about once in 4,000 answers. */
    private static final int SAME_ANSWERS_THAT_WARN = 12;

    private static final int UNCLEAR_TRIALS_THAT_WARN = 3;

    private long coin;
    private int answersSinceCheck;
    private double doubt;
    private int sameAnswers;
    private boolean lastAnswer;
    private int unclearTrials;
    private SignalEvent.@Nullable Symptom warned;

    private SignalWatch(Transcript.Line since) {
        coin = since.entry().id().getLeastSignificantBits();
    }

    /** Empty while the session has no model. */
    public static Optional<SignalWatch> of(List<Transcript.Line> lines) {
        SignalWatch watch = null;
        for (Transcript.Line line : lines) {
            if (line.event() instanceof ModelAdopted || line.event() instanceof WarningDismissed) {
                watch = new SignalWatch(line);
            } else if (line.event() instanceof CalibrationStarted
                    || line.event() instanceof EegEvent.ScreeningStarted) {
                watch = null;
            } else if (watch != null) {
                watch.follow(line);
            }
        }
        return Optional.ofNullable(watch);
    }

    /** Random bits that pick the known-answer question, if one is due. They stay the same until it is answered. */
    public OptionalLong dueCheck() {
        int between = doubt > DOUBT_THAT_HURRIES ? ANSWERS_BETWEEN_CHECKS_IN_DOUBT : ANSWERS_BETWEEN_CHECKS;
        return answersSinceCheck >= between ? OptionalLong.of(coin) : OptionalLong.empty();
    }

    /** The warning that stands, until the partner recalibrates or dismisses it. */
    public Optional<SignalEvent.Symptom> warning() {
        return Optional.ofNullable(warned);
    }

    public Optional<SignalLost> warningToLog() {
        SignalEvent.Symptom symptom = null;
        if (unclearTrials >= UNCLEAR_TRIALS_THAT_WARN) {
            symptom = SignalEvent.Symptom.UNCLEAR;
        } else if (sameAnswers >= SAME_ANSWERS_THAT_WARN) {
            symptom = SignalEvent.Symptom.ONE_ANSWER;
        } else if (doubt >= DOUBT_THAT_WARNS) {
            symptom = SignalEvent.Symptom.CHECKS_FAIL;
        }
        return Optional.ofNullable(warned == null ? symptom : null).map(SignalLost::new);
    }

    private void follow(Transcript.Line line) {
        Question question = line.question();
        if (line.event() instanceof SignalLost lost) {
            warned = lost.symptom();
        } else if (line.outcome() instanceof AnswerUnclear) {
            unclearTrials++;
        } else if (question != null && line.outcome() instanceof AnswerGiven answer) {
            unclearTrials = 0;
            if (question.purpose() == Question.Purpose.CHECK) {
                check(answer, Boolean.TRUE.equals(question.expected()));
                coin = line.entry().id().getLeastSignificantBits();
                count(answer);
            } else if (question.purpose() == Question.Purpose.GUIDED || question.purpose() == Question.Purpose.CHOICE) {
                answersSinceCheck++;
                count(answer);
            }
        }
    }

    private void count(AnswerGiven answer) {
        sameAnswers = answer.yes() == lastAnswer ? sameAnswers + 1 : 1;
        lastAnswer = answer.yes();
    }

    /** Page's cumulative sum: a good start cannot hide a later failure. */
    private void check(AnswerGiven answer, boolean expected) {
        double pYes = Math.max(1 - SUREST, Math.min(SUREST, Objects.requireNonNullElse(answer.pYes(), 0.5)));
        doubt = Math.max(0, doubt - Math.log(2 * (expected ? pYes : 1 - pYes)));
        answersSinceCheck = 0;
    }
}
