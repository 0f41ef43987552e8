package org.tsutae.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.DoubleFFT_1D;

/** Keeps FFT plans, which cost more to make than to use. A plan may be used by several threads at once. */
final class FourierPlans {
    private static final int MAX_PLANS = 256;
    private static final Map<Integer, DoubleFFT_1D> PLANS = new ConcurrentHashMap<>();

    private FourierPlans() {}

    static DoubleFFT_1D of(int length) {
        if (PLANS.size() > MAX_PLANS) {
            PLANS.clear();
        }
        return PLANS.computeIfAbsent(length, n -> new DoubleFFT_1D(n));
    }
}
