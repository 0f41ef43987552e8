package org.tsutae.recording;

import java.util.Optional;

/**
 * How a channel was sampled.
 *
 * @param count missing values included
 * @param leaps how often time leaps ahead or goes back
 * @param unsteadinessSeconds how far the recorder's clock may step either way without that being a leap; 0 for a good one
 */
public record Timing(double rateHz, long count, long leaps, double unsteadinessSeconds) {
    /** A step longer than this many usual ones is a gap. */
    static final double GAP_STEPS = 1.5;

    private static final double MIN_RATE_HZ = 1e-6;
    private static final double MAX_RATE_HZ = 1e7;

    public Timing {
        requireRate(rateHz);
    }

    public static void requireRate(double rateHz) {
        if (!(rateHz >= MIN_RATE_HZ && rateHz <= MAX_RATE_HZ)) {
            throw new RecordingException("a rate must be from 0.000001 Hz to 10 MHz, not " + rateHz + " Hz");
        }
    }

    public static Timing steady(double rateHz, long count) {
        return new Timing(rateHz, count, 0, 0);
    }

    /** A longer time from one sample to the next is a gap. */
    public double longestStepSeconds() {
        return Math.max(GAP_STEPS / rateHz, unsteadinessSeconds);
    }

    public boolean isLeap(double stepSeconds) {
        return stepSeconds > longestStepSeconds() || stepSeconds <= -unsteadinessSeconds;
    }

    /** The warning that a file with leaps gets. */
    public Optional<String> warning() {
        return leaps == 0
                ? Optional.empty()
                : Optional.of("Time leaps or goes back at " + leaps + " of " + count
                        + " samples; a trial across such a place is void.");
    }
}
