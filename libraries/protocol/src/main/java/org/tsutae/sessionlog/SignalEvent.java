package org.tsutae.sessionlog;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;

/** Raw samples, their quality, and the models learned from them. */
public sealed interface SignalEvent extends SessionEvent {

    /** Samples that belong to no whole trial: those between questions, and those of a trial cut short. */
    record SamplesRecorded(Sha256 chunk) implements SignalEvent {
        @Override
        public List<Sha256> blobs() {
            return List.of(chunk);
        }
    }

    record ProbesChecked(List<Probe> probes) implements SignalEvent {}

    /** Earlier training trials and any model of this session no longer count. The adaptive method may stop early. */
    record CalibrationStarted(int trainingPairs, int testPairs, Aim aim) implements SignalEvent {}

    /**
     * Every accuracy in {@code rows} was used to choose, and on added data was trained on too: none is an estimate.
     *
     * @param training the questions whose trials trained the models
     * @param test the questions whose trials tested them
     */
    record ParameterTestFinished(List<UUID> training, List<UUID> test, List<Row> rows, boolean retrained)
            implements SignalEvent {}

    /**
     * The end of an adaptive or an EEG calibration. Each trial was judged by a model that had not learned from it, but the
     * calibration stops once it looks good, so these figures flatter.
     *
     * @param model trained on these trials and the past ones; absent if none could be
     * @param byStoredModel whether an earlier visit's model passed the check, which cut the calibration short
     * @param odds of the answers being read, against a coin
     */
    record CalibrationJudged(
            @Nullable Sha256 model,
            boolean passed,
            boolean byStoredModel,
            int right,
            int trials,
            double odds,
            int pastVisits,
            int pastTrials)
            implements SignalEvent {
        @Override
        public List<Sha256> blobs() {
            return model == null ? List.of() : List.of(model);
        }
    }

    /** The partner is told to stop or recalibrate. */
    record SignalLost(Symptom symptom) implements SignalEvent {}

    /** The partner goes on although the signal seemed lost. */
    record WarningDismissed() implements SignalEvent {}

    enum Symptom {
        /** Known-answer questions are answered no better than by a coin. */
        CHECKS_FAIL,
        /** Nearly every trial reads the same, whichever way round it is asked, as in sleep. */
        ONE_ANSWER,
        /** Several trials in a row were unclear. */
        UNCLEAR
    }

    /** The model that answers from here on. It is older than the session when a recent calibration was kept. */
    record ModelAdopted(Sha256 model, Instant trainedAt) implements SignalEvent {
        @Override
        public List<Sha256> blobs() {
            return List.of(model);
        }
    }

    /** Sets the parameter test's threshold on original data: 75 % for practice, two thirds for words. */
    enum Aim {
        PRACTICE,
        WORDS
    }

    record Probe(
            String channel,
            @Nullable UnclearReason fault,
            @Nullable Double pulsePerMinute,
            boolean movement) {}

    /**
     * One model of the parameter test.
     *
     * @param addedData whether the test trials had been added to its training trials
     * @param channel 0 for the left probe, 1 for the right
     */
    record Row(
            boolean addedData,
            int channel,
            int featureSet,
            double windowStartSeconds,
            double windowEndSeconds,
            int correct,
            int total,
            boolean adopted) {}
}
