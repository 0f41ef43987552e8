package org.tsutae.learning;

import java.util.List;

/** A trial's true answer, and its probability by a model that was trained and calibrated without it. */
public record HeldOut(boolean yes, double pYes) {
    public static int right(List<HeldOut> trials) {
        return (int) trials.stream()
                .filter(trial -> (trial.pYes() > 0.5) == trial.yes())
                .count();
    }

    /** Of the answers being read, against a coin. */
    public static double odds(List<HeldOut> trials) {
        return trials.stream()
                .mapToDouble(trial -> 2 * (trial.yes() ? trial.pYes() : 1 - trial.pYes()))
                .reduce(1, (so, factor) -> so * factor);
    }
}
