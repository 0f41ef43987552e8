package org.tsutae.erp;

import java.util.List;

/** Linear discriminant analysis, with three ways to estimate the noise. */
final class Discriminants {
    /** Halder's. */
    private static final List<Double> GAMMAS =
            List.of(0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.2, 0.3, 0.4, 0.5);

    private static final double STATIONARY_GAMMA = 0.02;

    private final Moments targets;
    private final Moments others;

    private Discriminants(List<Epochs.Labelled> epochs) {
        targets = Moments.of(epochs, true);
        others = Moments.of(epochs, false);
    }

    static List<Scorer> shrunk(List<Epochs.Labelled> epochs) {
        Discriminants data = new Discriminants(epochs);
        return GAMMAS.stream()
                .<Scorer>map(gamma -> data.fit(data::pooled, gamma))
                .toList();
    }

    static Linear shrunk(List<Epochs.Labelled> epochs, double gamma) {
        Discriminants data = new Discriminants(epochs);
        return data.fit(data::pooled, gamma);
    }

    /**
     * The background EEG knows nothing of the stimulus, so its covariance depends only on the lag, and far fewer epochs
     * estimate it (Sosulski and Tangermann 2022). Dividing every lag's sum by the same number tapers it.
     */
    static Linear stationary(List<Epochs.Labelled> epochs, int points) {
        Discriminants data = new Discriminants(epochs);
        int size = data.targets.mean().length;
        double[][][] byLag = new double[size / points][size / points][2 * points];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                byLag[row / points][column / points][points + row % points - column % points] +=
                        data.pooled(row, column) / points;
            }
        }
        return data.fit(
                (row, column) -> byLag[row / points][column / points][points + row % points - column % points],
                STATIONARY_GAMMA);
    }

    private double pooled(int row, int column) {
        return (targets.at(row, column) + others.at(row, column)) / (targets.count() + others.count());
    }

    private Linear fit(Triangle.Entries covariance, double gamma) {
        double[] difference = Moments.difference(targets.mean(), others.mean());
        return Linear.between(Triangle.of(difference.length, covariance, gamma).solve(difference), targets, others);
    }
}
