package org.tsutae.statistics;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The accuracies, as shares from 0 to 1, that guessing between two answers commonly gives. */
public record ChanceInterval(double lower, double upper) {
    /** ½ ± z·√(¼ / (n + 4)) for n trials, where z is the 1 − α/2 quantile of the normal distribution. */
    public static ChanceInterval of(int n, double alpha) {
        if (n < 0) {
            throw new IllegalArgumentException("The number of trials must not be negative: " + n);
        }
        if (!(alpha > 0 && alpha < 1)) {
            throw new IllegalArgumentException("The significance must be between 0 and 1, not " + alpha);
        }
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(alpha / 2);
        double halfWidth = Math.min(0.5, z * Math.sqrt(0.25 / (n + 4.0)));
        return new ChanceInterval(0.5 - halfWidth, 0.5 + halfWidth);
    }
}
