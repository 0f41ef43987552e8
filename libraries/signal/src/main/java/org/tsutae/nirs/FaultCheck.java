package org.tsutae.nirs;

import java.util.Arrays;
import java.util.Optional;
import org.tsutae.recording.Samples;

/** The rules that tell bad signal from good. */
final class FaultCheck {
    /** One lost sample makes a step of two periods; jitter may take up to half a period. */
    private static final double LONGEST_STEP_PERIODS = 1.5;
    /** How far the samples' own span may differ from the one that the nominal rate implies. */
    private static final double RATE_TOLERANCE = 0.05;
    /** Slower samples cannot hold the waves that the method reads. */
    private static final double LOWEST_RATE_HZ = 1;
    /** Longer than the slowest heartbeat searched for, so living tissue is never still for so long. */
    private static final double STILL_SECONDS = 2;
    /** A change of less than this share of the light is rounding. */
    private static final double STILL_SHARE = 1e-7;
    /** Blood changes the light by a few per cent; only lost contact changes it by this factor. */
    private static final double FADE_FACTOR = 5;

    private static final double CLIPPED_SECONDS = 0.5;
    private static final int FEWEST_CLIPPED = 5;
    /** A rounded sine takes its extreme at most 2.41 times as often as the next value; more than that is clipping. */
    private static final int PILE_UP_FACTOR = 3;

    private FaultCheck() {}

    static boolean hasGap(Samples samples) {
        double rateHz = samples.info().rateHz();
        int last = samples.count() - 1;
        if (last < 1 || rateHz < LOWEST_RATE_HZ) {
            return true;
        }
        for (int i = 0; i < last; i++) {
            double periods = (samples.timeSeconds(i + 1) - samples.timeSeconds(i)) * rateHz;
            if (!(periods > 0 && periods <= LONGEST_STEP_PERIODS)) {
                return true;
            }
        }
        return Math.abs((samples.timeSeconds(last) - samples.timeSeconds(0)) * rateHz / last - 1) > RATE_TOLERANCE;
    }

    static Optional<Fault> ofLight(double[] light, double fullScale, double rateHz) {
        double[] sorted = light.clone();
        Arrays.sort(sorted);
        double darkest = sorted[0];
        double brightest = sorted[sorted.length - 1];
        if (!Double.isFinite(darkest) || !Double.isFinite(brightest)) {
            return Optional.of(Fault.NOT_FINITE);
        }
        if (brightest >= fullScale) {
            return Optional.of(Fault.SATURATED);
        }
        if (darkest <= 0 || brightest - darkest <= STILL_SHARE * brightest) {
            return Optional.of(Fault.FLAT);
        }
        int fewestClipped = Math.max(FEWEST_CLIPPED, TrialTiming.samples(CLIPPED_SECONDS, rateHz));
        if (pilesUp(sorted, sorted.length - 1, -1, fewestClipped)) {
            return Optional.of(Fault.SATURATED);
        }
        boolean flat = brightest > FADE_FACTOR * darkest
                || pilesUp(sorted, 0, 1, fewestClipped)
                || longestStillRun(light) >= Math.max(FEWEST_CLIPPED, TrialTiming.samples(STILL_SECONDS, rateHz));
        return flat ? Optional.of(Fault.FLAT) : Optional.empty();
    }

    private static boolean pilesUp(double[] sorted, int end, int inwards, int fewest) {
        int atExtreme = repeats(sorted, end, inwards);
        return atExtreme >= fewest && atExtreme > PILE_UP_FACTOR * repeats(sorted, end + inwards * atExtreme, inwards);
    }

    private static int repeats(double[] sorted, int start, int step) {
        int count = 0;
        for (int i = start; i >= 0 && i < sorted.length && sorted[i] == sorted[start]; i += step) {
            count++;
        }
        return count;
    }

    private static int longestStillRun(double[] light) {
        int longest = 0;
        int start = 0;
        for (int i = 0; i < light.length; i++) {
            if (Math.abs(light[i] - light[start]) > STILL_SHARE * light[start]) {
                start = i;
            }
            longest = Math.max(longest, i - start + 1);
        }
        return longest;
    }
}
