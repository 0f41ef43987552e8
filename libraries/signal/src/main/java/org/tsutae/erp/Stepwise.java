package org.tsutae.erp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.tsutae.geometry.Vectors;

/** Stepwise regression of the label on the features, by sweeping their matrix of products. */
final class Stepwise {
    private static final double ENTER_BELOW = 0.10;
    private static final double LEAVE_ABOVE = 0.15;
    private static final int MOST_FEATURES = 60;
    private static final int MOST_STEPS = 10 * MOST_FEATURES;

    /** A feature with less of its variance left only repeats the chosen ones. */
    private static final double TOLERANCE = 1e-8;

    private final Moments moments;
    private final int label;
    private final double[][] swept;
    private final Set<Integer> chosen = new LinkedHashSet<>();

    private Stepwise(List<Epochs.Labelled> epochs) {
        label = epochs.get(0).values().length;
        moments = Moments.of(epochs.stream()
                .map(epoch -> {
                    double[] row = Arrays.copyOf(epoch.values(), label + 1);
                    row[label] = epoch.target() ? 1 : -1;
                    return row;
                })
                .toList());
        swept = new double[label + 1][label + 1];
        IntStream.rangeClosed(0, label).forEach(row -> Arrays.setAll(swept[row], column -> moments.at(row, column)));
    }

    static Linear fit(List<Epochs.Labelled> epochs) {
        Stepwise regression = new Stepwise(epochs);
        for (int step = 0; step < MOST_STEPS; step++) {
            Optional<Integer> feature = regression.leaving().or(regression::entering);
            if (feature.isEmpty()) {
                break;
            }
            regression.sweep(feature.get());
        }
        double[] weights = new double[regression.label];
        regression.chosen.forEach(feature -> weights[feature] = regression.swept[feature][regression.label]);
        return new Linear(weights, -Vectors.dot(weights, regression.moments.mean()));
    }

    private Optional<Integer> entering() {
        return IntStream.range(0, label)
                .filter(feature -> chosen.size() < MOST_FEATURES
                        && !chosen.contains(feature)
                        && swept[feature][feature] > TOLERANCE * moments.at(feature, feature))
                .boxed()
                .max(Comparator.comparingDouble(this::explained))
                .filter(best ->
                        p(explained(best), swept[label][label] - explained(best), chosen.size() + 1) < ENTER_BELOW);
    }

    private Optional<Integer> leaving() {
        return chosen.stream()
                .min(Comparator.comparingDouble(this::explained))
                .filter(worst -> p(explained(worst), swept[label][label], chosen.size()) > LEAVE_ABOVE);
    }

    /** By how much the feature changes the residual sum of squares, on entering or leaving. */
    private double explained(int feature) {
        return swept[feature][label] * swept[feature][label] / swept[feature][feature];
    }

    private double p(double explained, double residual, int features) {
        int freedom = moments.count() - features - 1;
        return freedom < 1
                ? 1
                : FDistribution.of(1, freedom).survivalProbability(explained * freedom / Math.max(TOLERANCE, residual));
    }

    /** Its own inverse. */
    private void sweep(int feature) {
        double pivot = swept[feature][feature];
        double[] pivotRow = swept[feature];
        Arrays.setAll(pivotRow, column -> pivotRow[column] / pivot);
        for (int row = 0; row <= label; row++) {
            if (row != feature) {
                double weight = swept[row][feature];
                Vectors.add(swept[row], -weight, pivotRow);
                swept[row][feature] = -weight / pivot;
            }
        }
        pivotRow[feature] = 1 / pivot;
        if (!chosen.remove(feature)) {
            chosen.add(feature);
        }
    }
}
