package org.tsutae.nirs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.nirs.ChannelSignal.Wave;

/**
 * The adaptive method's features: each wave's mean in four windows, less its mean just before the answer. The waves are
 * the left blood volume, the right, and the heart rate. A set of waves is an {@code int} with a bit for each.
 */
final class WindowMeans {
    static final int WAVES = 3;
    static final int WINDOWS = 4;
    static final int SIZE = WAVES * WINDOWS;
    static final int ALL_WAVES = (1 << WAVES) - 1;

    private static final int HEART = 2;
    private static final double BASELINE_SECONDS = 4;
    /** Blood answers late, so the windows run from this long after the answer starts… */
    private static final double DELAY_SECONDS = 2;
    /** …to this long after it ends. */
    private static final double TAIL_SECONDS = 6;

    private static final double SHORTEST_WINDOW_SECONDS = 1;

    private final double[] values;
    private final int waves;

    private WindowMeans(double[] values, int waves) {
        this.values = values;
        this.waves = waves;
    }

    static WindowMeans of(Trial trial, TrialTiming timing) {
        trial.requireTiming(timing);
        double[] values = new double[SIZE];
        int waves = 0;
        List<ChannelSignal> pulses = IntStream.range(0, Trial.CHANNELS)
                .mapToObj(trial::signal)
                .flatMap(signal -> signal.filter(ChannelSignal::hasPulse).stream())
                .toList();
        for (int wave = 0; wave < WAVES; wave++) {
            // There is one heart, so the probes that show it are averaged.
            List<ChannelSignal> sources =
                    wave == HEART ? pulses : trial.signal(wave).stream().toList();
            double[] changes = changes(sources, wave == HEART ? Wave.HR : Wave.HB, timing);
            if (!sources.isEmpty() && Arrays.stream(changes).allMatch(Double::isFinite)) {
                System.arraycopy(changes, 0, values, wave * WINDOWS, WINDOWS);
                waves |= 1 << wave;
            }
        }
        return new WindowMeans(values, waves);
    }

    private static double[] changes(List<ChannelSignal> sources, Wave wave, TrialTiming timing) {
        var before = new Window(-Math.min(BASELINE_SECONDS, timing.restBeforeSeconds()), 0);
        double width = windowSeconds(timing);
        double[] changes = new double[WINDOWS];
        for (ChannelSignal source : sources) {
            double baseline = source.mean(wave, before);
            for (int i = 0; i < WINDOWS; i++) {
                Window window = new Window(i * width, (i + 1) * width).later(DELAY_SECONDS);
                changes[i] += (source.mean(wave, window) - baseline) / sources.size();
            }
        }
        return changes;
    }

    static void requireRoom(TrialTiming timing) {
        if (windowSeconds(timing) < SHORTEST_WINDOW_SECONDS) {
            throw new IllegalArgumentException("The answer and the rest after it must last "
                    + Math.round(DELAY_SECONDS + WINDOWS * SHORTEST_WINDOW_SECONDS) + " s or more together, not "
                    + (timing.answerSeconds() + timing.restAfterSeconds()));
        }
    }

    private static double windowSeconds(TrialTiming timing) {
        return (timing.answerSeconds() + Math.min(TAIL_SECONDS, timing.restAfterSeconds()) - DELAY_SECONDS) / WINDOWS;
    }

    static boolean holds(int waves, int wave) {
        return (waves >> wave & 1) != 0;
    }

    static int waveOf(int feature) {
        return feature / WINDOWS;
    }

    /** The waves that the trial supplies. */
    int waves() {
        return waves;
    }

    /** 0 in a missing wave. */
    double get(int feature) {
        return values[feature];
    }

    /** How far a wave moves from its baseline. */
    double size(int wave) {
        double squares = 0;
        for (int i = wave * WINDOWS; i < (wave + 1) * WINDOWS; i++) {
            squares += values[i] * values[i];
        }
        return Math.sqrt(squares);
    }

    /** With each wave multiplied by its gain. */
    WindowMeans times(double[] gains) {
        double[] scaled = new double[SIZE];
        Arrays.setAll(scaled, i -> values[i] * gains[waveOf(i)]);
        return new WindowMeans(scaled, waves);
    }

    List<Double> toList() {
        return Arrays.stream(values).boxed().toList();
    }
}
