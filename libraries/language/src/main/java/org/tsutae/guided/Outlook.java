package org.tsutae.guided;

import java.util.List;

/**
 * Where a search stands.
 *
 * @param guesses a few, likeliest first; never empty
 * @param odds of "the patient means something" against "a coin". For any signal that ignores the questions this is a
 *     martingale, so it ever reaches x with probability at most 1/x (Ville's inequality).
 * @param unlisted the probability, given a signal, that the word is in no dictionary
 * @param bitsUnknown the entropy of the meaning, given a signal
 */
public record Outlook(List<Guess> guesses, double odds, double unlisted, double bitsUnknown, int answers) {
    public static final double CONFIRMING_PROBABILITY = 0.99;
    public static final double CONFIRMING_ODDS = 100;

    /** Far past certainty, and far from overflow. */
    static final double MOST_ODDS = 1e100;

    static final int GUESSES = 5;

    public Outlook {
        guesses = List.copyOf(guesses);
    }

    public Guess best() {
        return guesses.get(0);
    }

    public boolean confirmed() {
        return best().probability() >= CONFIRMING_PROBABILITY
                && best().directOdds() >= CONFIRMING_ODDS
                && odds >= CONFIRMING_ODDS;
    }

    /** The probability that the answers have nothing to do with the questions. */
    public double noSignal() {
        return 1 / (1 + odds);
    }

    /** At most this often does a signal that ignores the questions do as well, in any of so many attempts. */
    public double chance(int attempts) {
        return odds <= attempts ? 1 : attempts / odds;
    }

    static double oddsOf(double logOdds) {
        return Math.min(MOST_ODDS, Math.exp(logOdds));
    }
}
