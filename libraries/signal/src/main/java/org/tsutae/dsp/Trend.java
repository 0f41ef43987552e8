package org.tsutae.dsp;

/** The least-squares line through evenly spaced values. */
public final class Trend {
    private Trend() {}

    /** The values from {@code from} up to but not including {@code to}, less their line. */
    public static double[] remove(double[] values, int from, int to) {
        int n = to - from;
        double middle = (n - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        for (int i = 0; i < n; i++) {
            sum += values[from + i];
            moment += (i - middle) * values[from + i];
        }
        double mean = sum / n;
        double slope = n < 2 ? 0 : moment / (n * ((double) n * n - 1) / 12);
        double[] rest = new double[n];
        for (int i = 0; i < n; i++) {
            rest[i] = values[from + i] - mean - slope * (i - middle);
        }
        return rest;
    }
}
