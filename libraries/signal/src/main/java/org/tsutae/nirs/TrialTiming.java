package org.tsutae.nirs;

/** The three periods of a trial. Time 0 is the start of the answer. */
public record TrialTiming(double restBeforeSeconds, double answerSeconds, double restAfterSeconds) {
    public static final TrialTiming PAPER = new TrialTiming(12, 12, 12);

    private static final int MAX_PERIOD_SECONDS = 120;

    public TrialTiming {
        for (double period : new double[] {restBeforeSeconds, answerSeconds, restAfterSeconds}) {
            if (!(period >= 1 && period <= MAX_PERIOD_SECONDS)) {
                throw new IllegalArgumentException(
                        "A period of a trial lasts 1 to " + MAX_PERIOD_SECONDS + " s, not " + period);
            }
        }
    }

    public double totalSeconds() {
        return restBeforeSeconds + answerSeconds + restAfterSeconds;
    }

    public int sampleCount(double rateHz) {
        return samples(totalSeconds(), rateHz);
    }

    /** The first sample of the answer. */
    public int onsetIndex(double rateHz) {
        return index(0, rateHz);
    }

    int index(double secondsAfterOnset, double rateHz) {
        return samples(restBeforeSeconds + secondsAfterOnset, rateHz);
    }

    /** Rounds half up. The allowance keeps an exact half from turning on the last bit of a measured rate. */
    static int samples(double seconds, double rateHz) {
        return (int) Math.floor(seconds * rateHz + 0.5 + 1e-6);
    }
}
