package org.tsutae.standin;

import java.util.Random;

/** An oscillation whose frequency and strength wander a little. Its amplitude is about 1. */
final class Rhythm {
    private static final double MEMORY_SECONDS = 30;

    private final double turnsPerFrame;
    private final double irregularity;
    private final Wander pace;
    private final Wander strength;
    private double turns;

    Rhythm(Random random, double hz, double irregularity, double rateHz) {
        this.turnsPerFrame = hz / rateHz;
        this.irregularity = irregularity;
        pace = new Wander(random, MEMORY_SECONDS, rateHz);
        strength = new Wander(random, MEMORY_SECONDS, rateHz);
        turns = random.nextDouble();
    }

    double next() {
        turns = (turns + turnsPerFrame * Math.exp(irregularity * pace.next())) % 1;
        return Math.exp(2 * irregularity * strength.next()) * Math.sin(2 * Math.PI * turns);
    }
}
