package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scores of stimuli whose kind is known, in the order of time. */
public record Scores(List<Double> values, List<Boolean> targets) {
    static Scores of(double[] values, List<Boolean> targets) {
        return new Scores(Arrays.stream(values).boxed().toList(), targets);
    }

    public double[] ofKind(boolean target) {
        return IntStream.range(0, values.size())
                .filter(i -> targets.get(i) == target)
                .mapToDouble(values::get)
                .toArray();
    }

    /** How often a target outscores another stimulus, with ties as half. Not a number if a kind is absent. */
    public double auc() {
        double[] attended = ofKind(true);
        double[] others = ofKind(false);
        double wins = 0;
        for (double target : attended) {
            for (double other : others) {
                wins += target > other ? 1 : target == other ? 0.5 : 0;
            }
        }
        return wins / attended.length / others.length;
    }

    Scores without(int from, int to) {
        return new Scores(
                Stream.concat(values.stream().limit(from), values.stream().skip(to))
                        .toList(),
                Stream.concat(targets.stream().limit(from), targets.stream().skip(to))
                        .toList());
    }
}
