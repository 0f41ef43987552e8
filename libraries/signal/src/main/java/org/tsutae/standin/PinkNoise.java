package org.tsutae.standin;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Noise whose power falls as 1/f from about 0.2 to 40 Hz: white noise through four leaky sums, two octaves apart. */
final class PinkNoise {
    private static final double[] MEMORIES_SECONDS = {0.5, 0.125, 0.03, 0.008};

    private final SplittableRandom random;
    private final double[] memories;
    private final double[] gains;
    private final double[] sums = new double[MEMORIES_SECONDS.length];

    /** Its standard deviation is about {@code size}. */
    PinkNoise(SplittableRandom random, double size, double rateHz) {
        this.random = random;
        memories = Arrays.stream(MEMORIES_SECONDS)
                .map(seconds -> Math.exp(-1 / (seconds * rateHz)))
                .toArray();
        gains = Arrays.stream(memories)
                .map(memory -> size / 3.4 * Math.sqrt(1 - memory * memory))
                .toArray();
    }

    double next() {
        double white = random.nextGaussian();
        double value = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = memories[i] * sums[i] + gains[i] * white;
            value += sums[i];
        }
        return value;
    }
}
