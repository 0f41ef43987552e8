package org.tsutae.dsp;

import java.util.Arrays;
import uk.me.berndporr.iirj.Butterworth;

/**
 * A Butterworth filter run forwards and backwards over a wave extended by n − 1 samples at each end, as {@code
 * scipy.signal.sosfiltfilt} with that padding. An instance is not safe for several threads.
 */
public final class ZeroPhaseFilter {
    /** How a wave is continued past its ends. */
    public enum Extension {
        /** Turned about the end point, which keeps the slope. */
        ODD,
        /** Mirrored, which keeps the level even when the end point is wild. */
        EVEN
    }

    private final Butterworth design = new Butterworth();
    private final double gainAtZeroHz;

    private ZeroPhaseFilter(double gainAtZeroHz) {
        this.gainAtZeroHz = gainAtZeroHz;
    }

    public static ZeroPhaseFilter lowPass(int order, double cutoffHz, double rateHz) {
        requireBand(0, cutoffHz, rateHz);
        var filter = new ZeroPhaseFilter(1);
        filter.design.lowPass(order, rateHz, cutoffHz);
        return filter;
    }

    public static ZeroPhaseFilter bandPass(int order, double fromHz, double toHz, double rateHz) {
        requireBand(fromHz, toHz, rateHz);
        var filter = new ZeroPhaseFilter(0);
        filter.design.bandPass(order, rateHz, (fromHz + toHz) / 2, toHz - fromHz);
        return filter;
    }

    public double[] apply(double[] wave, Extension extension) {
        return apply(wave, extension, wave.length - 1);
    }

    /** Extends the wave by no more than so many samples, which is enough once the filter has settled within them. */
    public double[] apply(double[] wave, Extension extension, int mostPadding) {
        int last = wave.length - 1;
        int pad = Math.min(last, mostPadding);
        double[] extended = new double[wave.length + 2 * pad];
        System.arraycopy(wave, 0, extended, pad, wave.length);
        for (int i = 1; i <= pad; i++) {
            extended[pad - i] = extension == Extension.ODD ? 2 * wave[0] - wave[i] : wave[i];
            extended[pad + last + i] = extension == Extension.ODD ? 2 * wave[last] - wave[last - i] : wave[last - i];
        }
        run(extended, 0, 1);
        run(extended, extended.length - 1, -1);
        return Arrays.copyOfRange(extended, pad, pad + wave.length);
    }

    /** Filters the change from the first value, which is to start in the steady state for that value. */
    private void run(double[] wave, int start, int step) {
        design.reset();
        double level = wave[start];
        for (int i = start; i >= 0 && i < wave.length; i += step) {
            wave[i] = design.filter(wave[i] - level) + gainAtZeroHz * level;
        }
    }

    private static void requireBand(double fromHz, double toHz, double rateHz) {
        if (!(fromHz >= 0 && fromHz < toHz && toHz < rateHz / 2)) {
            throw new IllegalArgumentException(
                    "No filter passes " + fromHz + " to " + toHz + " Hz at a rate of " + rateHz + " Hz");
        }
    }
}
