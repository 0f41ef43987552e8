package org.tsutae.evaluation;

import org.jspecify.annotations.Nullable;
import org.tsutae.nirs.Fault;

/**
 * What a model made of one trial, beside the truth.
 *
 * @param pYes ½ for an unclear trial; otherwise 1 or 0 if the method gives no probability
 * @param fault why the trial is unclear, if it is
 */
public record Answer(
        double onsetSeconds,
        boolean truth,
        double pYes,
        @Nullable Fault fault) {
    public boolean yes() {
        return pYes > 0.5;
    }

    /** An unclear trial is not right. */
    public boolean isRight() {
        return fault == null && yes() == truth;
    }

    /** The log loss: a coin scores 1, and less is better. */
    public double lossBits() {
        return -Math.log(truth ? pYes : 1 - pYes) / Math.log(2);
    }
}
