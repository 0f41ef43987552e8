package org.tsutae.guided;

import java.util.Arrays;

/**
 * One answer, as each level of trust hears it. A level multiplies the answer's stated log odds by its own figure, so
 * inferring the level infers the patient's real accuracy.
 *
 * <p>An answer q gives the factor 2q to what makes the claim true, and 2(1 − q) to the rest. Reversing the question
 * swaps the two, and they average 1, so a signal that ignores a randomly reversed question gains nothing on average.
 */
final class Answer {
    private static final double[] MULTIPLIERS = {0.12, 0.25, 0.45, 0.7, 1, 1.35, 2, 4};
    /** Calibrations flatter more often than not, and a patient who is better than stated soon makes up for a low prior. */
    private static final double[] PRIORS = {0.04, 0.08, 0.14, 0.2, 0.46, 0.06, 0.015, 0.005};
    /** No level is ever surer than this, so no answer removes a word. */
    private static final double SUREST = 0.99;

    static final int LEVELS = MULTIPLIERS.length;

    private final double[] ifTrue = new double[LEVELS];

    /** Takes the probability that the patient affirmed the claim, with any reversal undone. */
    Answer(double pAffirmed) {
        if (!(pAffirmed >= 0 && pAffirmed <= 1)) {
            throw new IllegalArgumentException("An answer is a probability from 0 to 1, not " + pAffirmed);
        }
        double stated = bounded(pAffirmed);
        double logOdds = Math.log(stated / (1 - stated));
        Arrays.setAll(ifTrue, level -> 2 * bounded(1 / (1 + Math.exp(-MULTIPLIERS[level] * logOdds))));
    }

    static double prior(int level) {
        return PRIORS[level];
    }

    static double[] priors() {
        return PRIORS.clone();
    }

    /** How much likelier this answer is from a patient for whom the claim is so than from a coin. */
    double factor(int level, boolean claimHolds) {
        return claimHolds ? ifTrue[level] : 2 - ifTrue[level];
    }

    private static double bounded(double probability) {
        return Math.max(1 - SUREST, Math.min(SUREST, probability));
    }
}
