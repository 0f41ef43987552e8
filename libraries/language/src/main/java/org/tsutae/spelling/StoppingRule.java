package org.tsutae.spelling;

import java.util.Random;

/** Says what to present, and when to stop. Only the order of the stimuli is random. */
public interface StoppingRule {
    Move next(KeyAttempt attempt, Random random);
}
