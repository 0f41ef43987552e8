package org.tsutae.sessionlog;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;

/** A question, its trial, and what came of it. Each question gets exactly one {@link Outcome}. */
public sealed interface QuestionEvent extends SessionEvent {

    UUID questionId();

    record QuestionAsked(UUID questionId, Question question) implements QuestionEvent {}

    /**
     * The raw samples of a trial that ran to its end.
     *
     * @param chunks the trial's samples, in order, from the start of the first rest
     * @param standIn what a simulated or replayed patient meant; absent for a real one
     */
    record TrialRecorded(
            UUID questionId,
            List<Sha256> chunks,
            double restBeforeSeconds,
            double answerSeconds,
            double restAfterSeconds,
            @Nullable Intent standIn)
            implements QuestionEvent {
        @Override
        public List<Sha256> blobs() {
            return chunks;
        }
    }

    sealed interface Outcome extends QuestionEvent {}

    /**
     * The answer as the partner saw it.
     *
     * @param pYes absent when the method gives a bare yes or no
     * @param model holds its settings too, so that the trial's chunks and it reproduce the answer
     * @param score the classifier's own value, such as the SVM's decision value
     */
    record AnswerGiven(
            UUID questionId,
            boolean yes,
            @Nullable Double pYes,
            @Nullable Sha256 model,
            List<Double> features,
            @Nullable Double score)
            implements Outcome {
        @Override
        public List<Sha256> blobs() {
            return model == null ? List.of() : List.of(model);
        }
    }

    record AnswerUnclear(UUID questionId, UnclearReason reason) implements Outcome {}

    /** A sound trial with a known answer, kept to train or test models. It is no answer itself. */
    record TrialKept(UUID questionId) implements Outcome {}

    /** The session was paused, stopped or interrupted before the trial ended, so nobody saw an answer. */
    record QuestionVoided(UUID questionId) implements Outcome {}

    /** A trial is {@code reused} when a replay has run out of fresh ones: the model may have been trained on it. */
    record Intent(boolean yes, boolean reused) {}
}
