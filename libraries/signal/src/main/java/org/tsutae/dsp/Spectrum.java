package org.tsutae.dsp;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The power spectrum of a wave, detrended, Hann-windowed and padded with zeros. Power has no fixed scale. */
public final class Spectrum {
    private final double[] power;
    private final double binHz;

    private Spectrum(double[] power, double binHz) {
        this.power = power;
        this.binHz = binHz;
    }

    /** Pads to {@code paddedLength}, a power of two, or to the next such power if the wave is longer. */
    public static Spectrum of(double[] wave, double rateHz, int paddedLength) {
        int n = wave.length;
        int length = Math.max(paddedLength, Integer.highestOneBit(2 * n - 1));
        double[] parts = Arrays.copyOf(Trend.remove(wave, 0, n), length);
        for (int i = 0; i < n; i++) {
            parts[i] *= 0.5 - 0.5 * Math.cos(2 * Math.PI * i / (n - 1));
        }
        FourierPlans.of(length).realForward(parts);
        parts[1] = 0; // JTransforms keeps the Nyquist bin here
        double[] power = new double[length / 2];
        Arrays.setAll(power, bin -> parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1]);
        return new Spectrum(power, rateHz / length);
    }

    /** The frequency of the most power in a band, if any bin lies in it. */
    public OptionalDouble peakHz(double fromHz, double toHz) {
        return bins(fromHz, toHz).reduce((best, bin) -> power[bin] > power[best] ? bin : best).stream()
                .mapToDouble(bin -> bin * binHz)
                .findFirst();
    }

    public double powerAt(double hz) {
        return power[(int) Math.round(hz / binHz)];
    }

    /** The power of each bin in a band. */
    public DoubleStream powers(double fromHz, double toHz) {
        return bins(fromHz, toHz).mapToDouble(bin -> power[bin]);
    }

    private IntStream bins(double fromHz, double toHz) {
        return IntStream.rangeClosed(Math.max(0, (int) Math.ceil(fromHz / binHz)), Math.min(power.length - 1, (int)
                Math.floor(toHz / binHz)));
    }
}
