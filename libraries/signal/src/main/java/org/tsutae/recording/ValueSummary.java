package org.tsutae.recording;

/** The range and mean of a channel. A value that is not finite counts as missing; with no other, all three are NaN. */
public final class ValueSummary {
    private long present;
    private long missing;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    void add(double value) {
        if (!Double.isFinite(value)) {
            missing++;
            return;
        }
        present++;
        sum += value;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
    }

    public long missing() {
        return missing;
    }

    public double mean() {
        return sum / present;
    }

    public double min() {
        return present == 0 ? Double.NaN : min;
    }

    public double max() {
        return present == 0 ? Double.NaN : max;
    }
}
