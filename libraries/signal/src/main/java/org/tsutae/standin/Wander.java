package org.tsutae.standin;

import java.util.Random;

/** A value that wanders about 0 with unit variance and forgets its past: an Ornstein–Uhlenbeck process. */
final class Wander {
    private final Random random;
    private final double memory;
    private double value;

    Wander(Random random, double memorySeconds, double rateHz) {
        this.random = random;
        memory = Math.exp(-1 / (memorySeconds * rateHz));
        value = random.nextGaussian();
    }

    double next() {
        value = memory * value + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        return value;
    }
}
