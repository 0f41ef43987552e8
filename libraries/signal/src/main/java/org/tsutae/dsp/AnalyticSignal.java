package org.tsutae.dsp;

/** A wave plus i times its Hilbert transform, by FFT and without padding, as {@code scipy.signal.hilbert}. */
public final class AnalyticSignal {
    /** Real and imaginary parts in turn. */
    private final double[] parts;

    private AnalyticSignal(double[] parts) {
        this.parts = parts;
    }

    public static AnalyticSignal of(double[] wave) {
        int n = wave.length;
        double[] parts = new double[2 * n];
        for (int i = 0; i < n; i++) {
            parts[2 * i] = wave[i];
        }
        var plan = FourierPlans.of(n);
        plan.complexForward(parts);
        for (int bin = 1; bin < n; bin++) {
            int gain = 1 + Integer.signum(n - 2 * bin); // 2 below the Nyquist frequency, 1 at it, 0 above
            parts[2 * bin] *= gain;
            parts[2 * bin + 1] *= gain;
        }
        plan.complexInverse(parts, true);
        return new AnalyticSignal(parts);
    }

    /** The largest modulus from sample {@code first} to sample {@code last}. */
    public double largestModulus(int first, int last) {
        double largest = 0;
        for (int i = first; i <= last; i++) {
            largest = Math.max(largest, real(i) * real(i) + imaginary(i) * imaginary(i));
        }
        return Math.sqrt(largest);
    }

    /** The unwrapped phase gained from sample {@code first} to sample {@code last}, in turns. */
    public double turns(int first, int last) {
        int whole = 0;
        for (int i = first; i < last; i++) {
            whole += wrapAfter(i);
        }
        return whole + (angle(last) - angle(first)) / (2 * Math.PI);
    }

    /** The derivative of the unwrapped phase in turns a sample: central differences, one-sided at the ends. */
    public double[] turnsPerSample() {
        int n = parts.length / 2;
        double[] rate = new double[n];
        for (int i = 0; i < n; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(n - 1, i + 1);
            rate[i] = turns(before, after) / (after - before);
        }
        return rate;
    }

    /** ±1 where the step to the next sample crosses the negative real axis. Counting these saves an arctangent a sample. */
    private int wrapAfter(int i) {
        boolean above = imaginary(i) >= 0;
        if (above == (imaginary(i + 1) >= 0)) {
            return 0;
        }
        double cross = real(i) * imaginary(i + 1) - imaginary(i) * real(i + 1);
        if (above) {
            return cross > 0 ? 1 : 0;
        }
        return cross < 0 ? -1 : 0;
    }

    private double angle(int i) {
        // Adding zero turns −0.0 into 0.0, which wrapAfter counts as above the axis.
        return Math.atan2(imaginary(i) + 0.0, real(i));
    }

    private double real(int i) {
        return parts[2 * i];
    }

    private double imaginary(int i) {
        return parts[2 * i + 1];
    }
}
