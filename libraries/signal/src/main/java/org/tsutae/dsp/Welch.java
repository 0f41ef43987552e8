package org.tsutae.dsp;

import java.util.Arrays;

/** Power spectra from Hamming-windowed seconds that overlap by half. */
public final class Welch {
    private Welch() {}

    /** The mean square at each whole number of hertz below the Nyquist frequency. A wave under a second is padded. */
    public static double[] powerByHertz(double[] wave, double rateHz) {
        int length = (int) Math.round(rateHz);
        double[] window = new double[Math.min(length, wave.length)];
        Arrays.setAll(window, i -> 0.54 - 0.46 * Math.cos(2 * Math.PI * i / window.length));
        int hop = Math.max(1, window.length / 2);
        int segments = 1 + (wave.length - window.length) / hop;
        double scale = 2 / (Arrays.stream(window).map(weight -> weight * weight).sum() * length * segments);
        double[] power = new double[length / 2];
        for (int segment = 0; segment < segments; segment++) {
            double[] parts = new double[length];
            for (int i = 0; i < window.length; i++) {
                parts[i] = window[i] * wave[segment * hop + i];
            }
            FourierPlans.of(length).realForward(parts);
            for (int bin = 1; bin < power.length; bin++) {
                power[bin] += scale * (parts[2 * bin] * parts[2 * bin] + parts[2 * bin + 1] * parts[2 * bin + 1]);
            }
        }
        return power;
    }
}
