package org.tsutae.statistics;

import java.util.Collections;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** So many right of so many trials with two answers, beside what a coin would do, by the exact one-sided binomial test. */
public record Accuracy(int right, int trials) {
    private static final double LEVEL = 0.05;

    public Accuracy {
        if (right < 0 || right > trials) {
            throw new IllegalArgumentException(right + " of " + trials + " cannot be right");
        }
    }

    public static Accuracy of(List<Boolean> hits) {
        return new Accuracy(Collections.frequency(hits, true), hits.size());
    }

    /** 0 with no trials. */
    public double share() {
        return (double) right / Math.max(1, trials);
    }

    /** How often a coin does as well. */
    public double chance() {
        return chanceOf(right);
    }

    /** The fewest right that a coin reaches at most 5 % of the time. With under five trials, that is more than there are. */
    public int needed() {
        int needed = trials / 2;
        while (needed <= trials && chanceOf(needed) > LEVEL) {
            needed++;
        }
        return needed;
    }

    public boolean beatsChance() {
        return chance() <= LEVEL;
    }

    /** The lower end of Clopper and Pearson's exact 95 % interval. */
    public double lower() {
        return right == 0 ? 0 : BetaDistribution.of(right, trials - right + 1).inverseCumulativeProbability(LEVEL / 2);
    }

    public double upper() {
        return 1 - new Accuracy(trials - right, trials).lower();
    }

    /** Fisher's exact one-sided test: how often this does so much worse than {@code other}, if both have one true rate. */
    double chanceOfFallingFrom(Accuracy other) {
        return trials + other.trials == 0
                ? 1
                : HypergeometricDistribution.of(trials + other.trials, right + other.right, trials)
                        .cumulativeProbability(right);
    }

    /** The exact two-sided test against a coin. Of the trials on which two methods disagree, it is McNemar's. */
    public double chanceEitherWay() {
        return Math.min(1, 2 * new Accuracy(Math.max(right, trials - right), trials).chance());
    }

    private double chanceOf(int atLeast) {
        return BinomialDistribution.of(trials, 0.5).survivalProbability(atLeast - 1);
    }
}
