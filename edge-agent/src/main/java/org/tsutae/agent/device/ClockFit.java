package org.tsutae.agent.device;

/**
 * The line from a sample's number to its time, which follows a device's true rate.
 *
 * <p>Samples can be seen late but never early, so it is fitted to the earliest of each window, by an alpha-beta filter
 * whose memory grows to a minute of windows.
 */
final class ClockFit {
    private static final int LONGEST_MEMORY = 60;
    private static final double MOST_OFF_NOMINAL = 0.25;

    private final double nominalPeriod;
    private final double windowSeconds;

    private double period;
    private long anchorIndex;
    private double anchorSeconds;
    private int windows;

    private long windowStart;
    private long earliestIndex;
    private double earliestLateness = Double.POSITIVE_INFINITY;

    ClockFit(double nominalPeriod, double windowSeconds) {
        this.nominalPeriod = nominalPeriod;
        this.windowSeconds = windowSeconds;
        this.period = nominalPeriod;
    }

    double secondsOf(long index) {
        return anchorSeconds + (index - anchorIndex) * period;
    }

    double period() {
        return period;
    }

    /** How many windows it has learned from. */
    int windows() {
        return windows;
    }

    /** Moves the line across a break, and keeps the rate. */
    void shift(double seconds, long fromIndex) {
        anchorSeconds += seconds;
        startWindow(fromIndex);
    }

    void forget() {
        windows = 0;
    }

    /** No sample pulls the line by more than {@code mostSeconds}. */
    void learn(long index, double seenSeconds, double mostSeconds) {
        double lateness = seenSeconds - secondsOf(index);
        if (lateness < earliestLateness) {
            earliestLateness = lateness;
            earliestIndex = index;
        }
        // A window that closed within a burst could hold none of its fresh samples.
        if ((index - windowStart) * period < windowSeconds || earliestLateness > mostSeconds) {
            return;
        }
        windows++;
        double memory = Math.min(windows + 1, LONGEST_MEMORY);
        double step = Math.max(-mostSeconds, earliestLateness) / (memory * (memory + 1));
        anchorSeconds = secondsOf(earliestIndex) + 2 * (2 * memory - 1) * step;
        anchorIndex = earliestIndex;
        period = Math.max(
                nominalPeriod * (1 - MOST_OFF_NOMINAL),
                Math.min(nominalPeriod * (1 + MOST_OFF_NOMINAL), period + 6 * step / (index - windowStart)));
        startWindow(index);
    }

    private void startWindow(long index) {
        windowStart = index;
        earliestLateness = Double.POSITIVE_INFINITY;
    }
}
