package org.tsutae.standin;

/** Three first-order lags in a row: a step comes out as a smooth rise, as through a gamma-shaped response. */
final class Lag {
    private final double[] stages = new double[3];
    private final double share;

    Lag(double meanDelaySeconds, double rateHz) {
        share = 1 - Math.exp(-stages.length / (meanDelaySeconds * rateHz));
    }

    double next(double input) {
        double value = input;
        for (int i = 0; i < stages.length; i++) {
            stages[i] += share * (value - stages[i]);
            value = stages[i];
        }
        return value;
    }
}
