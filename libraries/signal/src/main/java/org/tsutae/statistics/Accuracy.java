package org.tsutae.statistics;

import java.util.Collections;
import java.util.List;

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
        return Credibility.of(right, trials).chance();
    }

    /** The fewest right that a coin reaches at most 5 % of the time. With under five trials, that is more than there are. */
    public int needed() {
        int needed = trials / 2;
        while (needed <= trials && Credibility.of(needed, trials).chance() > LEVEL) {
            needed++;
        }
        return needed;
    }

    public boolean beatsChance() {
        return right >= needed();
    }
}
