package org.tsutae.oddball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.tsutae.eeg.Electrode;

/** A wave that rare stimuli evoke, and the test for it. */
public enum EvokedWave {
    MMN(100, 300, -1),
    P300(200, 700, 1);

    /** With fewer clean responses of either kind, nothing is tested. */
    public static final int FEWEST = 10;

    private static final List<String> USUAL_CHANNELS = List.of("Fz", "Cz", "CPz", "T7", "T8");
    private static final List<String> MIDLINE = List.of("Fz", "Cz", "CPz");
    private static final double LEVEL = 0.05;
    private static final int WINDOW_POINTS = 10;

    private final int fromPoint;
    private final int toPoint;
    private final int sign;

    EvokedWave(double fromMillis, double toMillis, int sign) {
        this.fromPoint = (int) ((fromMillis - Response.FROM_MILLIS) / Response.STEP_MILLIS);
        this.toPoint = (int) ((toMillis - Response.FROM_MILLIS) / Response.STEP_MILLIS);
        this.sign = sign;
    }

    /**
     * One channel over 62.5 ms.
     *
     * @param microvolts the rare stimuli's mean less the common ones'
     * @param p multiplied by the number of windows tested
     */
    public record Window(String channel, double fromMillis, double toMillis, double microvolts, double p) {
        public boolean significant() {
            return p <= LEVEL;
        }
    }

    /** 1 for a positive wave, −1 for a negative one. */
    public int sign() {
        return sign;
    }

    /** The paper's channels if the middle of the scalp has one of them, and otherwise all. */
    public static List<Integer> usualChannels(List<String> channels) {
        return Electrode.find(MIDLINE, channels).isEmpty()
                ? IntStream.range(0, channels.size()).boxed().toList()
                : Electrode.find(USUAL_CHANNELS, channels);
    }

    /** The mean wave of one channel, at {@link Response#STEP_MILLIS} from {@link Response#FROM_MILLIS}. */
    public static List<Double> average(List<Response> responses, int channel) {
        return IntStream.range(0, Response.POINTS)
                .mapToObj(point -> responses.stream()
                        .mapToDouble(response -> response.mean(channel, point, 1))
                        .average()
                        .orElse(0))
                .toList();
    }

    /** Every window of these channels, by a one-sided Welch test with Bonferroni's correction. None if there are too few responses. */
    public List<Window> test(List<Response> rare, List<Response> common, List<String> channels, List<Integer> places) {
        if (Math.min(rare.size(), common.size()) < FEWEST) {
            return List.of();
        }
        int[] starts = IntStream.iterate(
                        fromPoint, start -> start + WINDOW_POINTS <= toPoint, start -> start + WINDOW_POINTS / 2)
                .toArray();
        List<Window> windows = new ArrayList<>();
        for (int place : places) {
            for (int start : starts) {
                Mean ofRare = Mean.of(rare, place, start);
                Mean ofCommon = Mean.of(common, place, start);
                double fromMillis = Response.FROM_MILLIS + start * Response.STEP_MILLIS;
                windows.add(new Window(
                        channels.get(place),
                        fromMillis,
                        fromMillis + WINDOW_POINTS * Response.STEP_MILLIS,
                        ofRare.value - ofCommon.value,
                        Math.min(1, p(ofRare, ofCommon) * starts.length * places.size())));
            }
        }
        return windows;
    }

    private double p(Mean rare, Mean common) {
        double variance = rare.variance + common.variance;
        if (!(variance > 1e-100)) {
            return 1;
        }
        double freedom = variance
                * variance
                / (rare.variance * rare.variance / (rare.count - 1)
                        + common.variance * common.variance / (common.count - 1));
        return TDistribution.of(freedom).survivalProbability(sign * (rare.value - common.value) / Math.sqrt(variance));
    }

    /** With the variance of the mean itself. */
    private record Mean(double value, double variance, int count) {
        static Mean of(List<Response> responses, int channel, int start) {
            double[] values = responses.stream()
                    .mapToDouble(response -> response.mean(channel, start, WINDOW_POINTS))
                    .toArray();
            double mean = Arrays.stream(values).sum() / values.length;
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new Mean(mean, squares / (values.length - 1) / values.length, values.length);
        }
    }
}
