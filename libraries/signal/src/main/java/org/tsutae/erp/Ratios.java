package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tsutae.geometry.Vectors;

/**
 * Turns a score into the natural logarithm of a likelihood ratio: by a table of even steps, level beyond its ends.
 */
record Ratios(double fromScore, double toScore, List<Double> logRatios) {
    private static final int POINTS = 129;

    /** A calibration of some hundred targets cannot vouch for odds beyond e⁴, about 55 to 1. */
    private static final double MOST_LOG_RATIO = 4;

    private static final int NEWTON_STEPS = 30;
    private static final double LEAST_SPREAD = 1e-9;

    /** Oken's: a Gaussian kernel density of each kind, with Silverman's width. */
    static Ratios byDensities(Scores scores) {
        DoubleUnaryOperator targets = density(scores.ofKind(true));
        DoubleUnaryOperator others = density(scores.ofKind(false));
        // Where neither kind was seen, the two floors leave a ratio of 1.
        double floor = 1e-3 / spread(scores.ofKind(false));
        return table(
                scores,
                score -> Math.log((targets.applyAsDouble(score) + floor) / (others.applyAsDouble(score) + floor)));
    }

    /** Platt's logistic fit, less the odds of a target. It never falls as the score rises. */
    static Ratios byLogistic(Scores scores) {
        int targets = scores.ofKind(true).length;
        int others = scores.values().size() - targets;
        double scale = spread(scores.ofKind(false));
        double centre = Arrays.stream(scores.ofKind(false)).average().orElseThrow();
        double priorOdds = Math.log((double) targets / others);
        double slope = 0;
        double offset = priorOdds;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] sums = new double[5];
            for (int i = 0; i < scores.values().size(); i++) {
                double x = (scores.values().get(i) - centre) / scale;
                double p = 1 / (1 + Math.exp(-slope * x - offset));
                double error = (scores.targets().get(i) ? (targets + 1.0) / (targets + 2) : 1.0 / (others + 2)) - p;
                double weight = p * (1 - p) + 1e-9;
                Vectors.add(sums, 1, new double[] {error * x, error, weight * x * x + 1e-9, weight * x, weight});
            }
            double determinant = sums[2] * sums[4] - sums[3] * sums[3];
            double slopeStep = (sums[4] * sums[0] - sums[3] * sums[1]) / determinant;
            double offsetStep = (sums[2] * sums[1] - sums[3] * sums[0]) / determinant;
            // Whole steps overshoot when the kinds hardly overlap.
            double length = Math.max(1, Math.max(4 * Math.abs(slopeStep), Math.abs(offsetStep)));
            slope += slopeStep / length;
            offset += offsetStep / length;
        }
        double rise = slope / scale;
        double atCentre = offset - priorOdds;
        return table(
                scores,
                score -> rise <= 0
                        ? 0
                        : Math.max(-MOST_LOG_RATIO, Math.min(MOST_LOG_RATIO, atCentre + rise * (score - centre))));
    }

    double at(double score) {
        double place = Math.max(0, Math.min(1, (score - fromScore) / (toScore - fromScore))) * (logRatios.size() - 1);
        int before = Math.min(logRatios.size() - 2, (int) place);
        return logRatios.get(before) + (place - before) * (logRatios.get(before + 1) - logRatios.get(before));
    }

    private static Ratios table(Scores scores, DoubleUnaryOperator logRatio) {
        // An artefact's score would otherwise stretch the table until all others fell into one step.
        double from = quantile(scores.ofKind(false), 0.01);
        double to = Math.max(from + LEAST_SPREAD, quantile(scores.ofKind(true), 0.95));
        return new Ratios(
                from,
                to,
                IntStream.range(0, POINTS)
                        .mapToObj(i -> logRatio.applyAsDouble(from + (to - from) * i / (POINTS - 1)))
                        .toList());
    }

    private static DoubleUnaryOperator density(double[] scores) {
        double width = 0.9 * spread(scores) * Math.pow(scores.length, -0.2);
        return at -> Arrays.stream(scores)
                        .map(score -> Math.exp(-Math.pow((at - score) / width, 2) / 2))
                        .sum()
                / (scores.length * width * Math.sqrt(2 * Math.PI));
    }

    /** The standard deviation, by way of the quartiles. */
    private static double spread(double[] scores) {
        return Math.max(LEAST_SPREAD, (quantile(scores, 0.75) - quantile(scores, 0.25)) / 1.349);
    }

    private static double quantile(double[] scores, double share) {
        return Arrays.stream(scores).sorted().toArray()[(int) Math.round(share * (scores.length - 1))];
    }
}
