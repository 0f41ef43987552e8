package org.tsutae.oddball;

import java.util.Arrays;
import java.util.List;
import org.tsutae.eeg.Eeg;

/** The EEG from 100 ms before a stimulus to 1 s after it, less its mean before the stimulus, in microvolts. */
public final class Response {
    static final double FROM_MILLIS = -100;

    /** Every window and baseline is a whole number of these. */
    public static final double STEP_MILLIS = 6.25;

    static final int POINTS = 177;
    private static final int BASELINE_POINTS = 16;

    private final float[][] waves;

    private Response(float[][] waves) {
        this.waves = waves;
    }

    /** Interpolates, so that neither the rate nor where a stimulus falls between two samples matters. */
    static Response cut(Eeg filtered, double onsetSeconds) {
        float[][] waves = new float[filtered.channels().size()][POINTS];
        double[] wave = new double[POINTS];
        for (int channel = 0; channel < waves.length; channel++) {
            for (int point = 0; point < POINTS; point++) {
                double at = (onsetSeconds + (FROM_MILLIS + point * STEP_MILLIS) / 1000) * filtered.rateHz();
                int before = Math.max(0, Math.min(filtered.count() - 2, (int) at));
                double share = Math.max(0, Math.min(1, at - before));
                wave[point] =
                        (1 - share) * filtered.value(channel, before) + share * filtered.value(channel, before + 1);
            }
            double baseline = Arrays.stream(wave, 0, BASELINE_POINTS).sum() / BASELINE_POINTS;
            for (int point = 0; point < POINTS; point++) {
                waves[channel][point] = (float) (wave[point] - baseline);
            }
        }
        return new Response(waves);
    }

    /** These channels against their common average. */
    Response referenced(List<Integer> places) {
        float[][] referenced = new float[places.size()][POINTS];
        for (int point = 0; point < POINTS; point++) {
            double sum = 0;
            for (int place : places) {
                sum += waves[place][point];
            }
            for (int i = 0; i < referenced.length; i++) {
                referenced[i][point] = (float) (waves[places.get(i)][point] - sum / places.size());
            }
        }
        return new Response(referenced);
    }

    double largest(int channel) {
        double largest = 0;
        for (float value : waves[channel]) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    double mean(int channel, int fromPoint, int points) {
        double sum = 0;
        for (int point = fromPoint; point < fromPoint + points; point++) {
            sum += waves[channel][point];
        }
        return sum / points;
    }
}
