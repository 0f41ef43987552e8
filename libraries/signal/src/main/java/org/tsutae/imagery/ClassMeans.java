package org.tsutae.imagery;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.geometry.Vectors;

/** The mean of every feature under each answer, and how far they differ. */
final class ClassMeans {
    /** A feature that varies by less than this holds only rounding. */
    private static final double LEAST_SCATTER = 1e-10;

    private final List<Known<double[]>> trials;
    private final double[] yes;
    private final double[] no;

    ClassMeans(List<Known<double[]>> trials) {
        this.trials = trials;
        yes = new double[trials.get(0).trial().length];
        no = new double[yes.length];
        long yeses = trials.stream().filter(Known::yes).count();
        for (Known<double[]> known : trials) {
            Vectors.add(known.yes() ? yes : no, 1.0 / (known.yes() ? yeses : trials.size() - yeses), known.trial());
        }
    }

    double of(boolean answer, int feature) {
        return (answer ? yes : no)[feature];
    }

    /** The features with the largest F in a one-way analysis of variance. */
    List<Integer> mostTelling(int count) {
        double[] scatter = new double[yes.length];
        for (Known<double[]> known : trials) {
            for (int i = 0; i < scatter.length; i++) {
                double residual = known.trial()[i] - of(known.yes(), i);
                scatter[i] += residual * residual;
            }
        }
        return IntStream.range(0, yes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -(yes[i] - no[i]) * (yes[i] - no[i]) / (scatter[i] + LEAST_SCATTER)))
                .limit(count)
                .toList();
    }
}
