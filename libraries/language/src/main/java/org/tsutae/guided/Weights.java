package org.tsutae.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Prior times likelihood for each of a list of meanings, at each level of trust. */
final class Weights {
    private final double[][] byLevel = new double[Answer.LEVELS][];
    private final double[] totals;

    Weights(double[] prior, double share) {
        totals = Arrays.stream(prior).map(weight -> weight * share).toArray();
        for (int level = 0; level < Answer.LEVELS; level++) {
            double levelPrior = Answer.prior(level);
            byLevel[level] =
                    Arrays.stream(totals).map(weight -> weight * levelPrior).toArray();
        }
    }

    /** Multiplies in one answer, and {@code scale}, which keeps the numbers within range. */
    void hear(IntPredicate claimHolds, Answer answer, double scale) {
        boolean[] holds = new boolean[totals.length];
        for (int i = 0; i < holds.length; i++) {
            holds[i] = claimHolds.test(i);
        }
        Arrays.fill(totals, 0);
        for (int level = 0; level < Answer.LEVELS; level++) {
            double ifTrue = scale * answer.factor(level, true);
            double ifFalse = scale * answer.factor(level, false);
            double[] weights = byLevel[level];
            for (int i = 0; i < weights.length; i++) {
                weights[i] *= holds[i] ? ifTrue : ifFalse;
                totals[i] += weights[i];
            }
        }
    }

    double of(int meaning) {
        return totals[meaning];
    }

    double total() {
        double total = 0;
        for (double weight : totals) {
            total += weight;
        }
        return total;
    }

    /** −Σ p log₂ p over these meanings, where p is a weight's share of {@code whole}. */
    double bits(double whole) {
        double bits = 0;
        for (double weight : totals) {
            bits += bits(weight, whole);
        }
        return bits;
    }

    static double bits(double weight, double whole) {
        double share = weight / whole;
        return share > 0 ? -share * Math.log(share) / Math.log(2) : 0;
    }

    /** The places of the heaviest values, heaviest first; of equal ones, the earlier. */
    static List<Integer> heaviest(double[] values, int count) {
        List<Integer> best = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int place = best.size();
            while (place > 0 && values[i] > values[best.get(place - 1)]) {
                place--;
            }
            if (place < count) {
                best.add(place, i);
                if (best.size() > count) {
                    best.remove(count);
                }
            }
        }
        return best;
    }

    List<Integer> heaviest(int count) {
        return heaviest(totals, count);
    }
}
