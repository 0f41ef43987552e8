package org.tsutae.statistics;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * What k affirmative answers out of n say about a word, after Ozawa, Naito, Tanaka and Wada.
 *
 * @param credibility P(θ &gt; ½) under Beta(k + 1, n − k + 1), where θ is the rate of affirmative answers
 * @param bayesFactor credibility / (1 − credibility), capped at the largest double, which takes over 1,000 answers
 * @param chance the probability that a fair coin gives k or more
 */
public record Credibility(double credibility, double bayesFactor, double chance) {
    static final int MAX_ANSWERS = 1_000_000;

    /** Throws {@link IllegalArgumentException} unless 0 ≤ k ≤ n ≤ {@link #MAX_ANSWERS}. */
    public static Credibility of(int k, int n) {
        if (n < 0 || n > MAX_ANSWERS) {
            throw new IllegalArgumentException("The number of answers must be from 0 to " + MAX_ANSWERS + ", not " + n);
        }
        if (k < 0 || k > n) {
            throw new IllegalArgumentException(
                    "The number of affirmative answers must be from 0 to " + n + ", not " + k);
        }
        // The Beta tail equals a binomial one. Each tail is computed alone, because 1 − P loses all digits near 1.
        BinomialDistribution flips = BinomialDistribution.of(n + 1, 0.5);
        double credibility = flips.cumulativeProbability(k);
        double bayesFactor = Math.min(credibility / flips.survivalProbability(k), Double.MAX_VALUE);
        return new Credibility(
                credibility, bayesFactor, BinomialDistribution.of(n, 0.5).survivalProbability(k - 1));
    }

    /** How often a coin does this well at least once in so many rounds: 1 − (1 − chance)^rounds. */
    public double chanceInAnyOf(int rounds) {
        return 1 - Math.pow(1 - chance, rounds);
    }
}
