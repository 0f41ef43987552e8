package org.tsutae.imagery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.dsp.Welch;
import org.tsutae.eeg.Eeg;
import org.tsutae.geometry.Vectors;

/** How the power of each rhythm changes in a task from the second before it: ERD below 0 %, ERS above. */
public final class RhythmChange {
    public static final double STEP_SECONDS = 0.25;

    /** The middle of the first one-second window, which is the baseline. */
    public static final double FIRST_SECONDS = -0.5;

    /** The first window that lies wholly in the task. */
    private static final int FIRST_OF_TASK = 4;

    private static final int HERTZ = 46;

    /** By channel, window and hertz, summed over the trials. */
    private final double[][][] power;

    /** Of at least one epoch; all have the same channels. */
    public RhythmChange(List<Epoch> epochs) {
        double seconds = epochs.stream().mapToDouble(Epoch::taskSeconds).min().orElseThrow();
        power = new double[epochs.get(0).channels().size()][1 + (int) (seconds / STEP_SECONDS)][HERTZ];
        for (Epoch epoch : epochs) {
            for (int window = 0; window < windows(); window++) {
                Eeg second = epoch.period(FIRST_SECONDS - 0.5 + window * STEP_SECONDS, 1);
                for (int channel = 0; channel < power.length; channel++) {
                    Vectors.add(power[channel][window], 1, Welch.powerByHertz(second.wave(channel), second.rateHz()));
                }
            }
        }
    }

    public int windows() {
        return power[0].length;
    }

    public double percent(int channel, int window, Band band) {
        double baseline = sum(channel, 0, band);
        return baseline > 0 ? 100 * (sum(channel, window, band) / baseline - 1) : 0;
    }

    public double percentOverTask(int channel, Band band) {
        return IntStream.range(FIRST_OF_TASK, windows())
                .mapToDouble(window -> percent(channel, window, band))
                .average()
                .orElse(0);
    }

    private double sum(int channel, int window, Band band) {
        return Arrays.stream(power[channel][window], (int) band.fromHz(), (int) band.toHz() + 1)
                .sum();
    }
}
