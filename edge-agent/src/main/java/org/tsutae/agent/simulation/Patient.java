package org.tsutae.agent.simulation;

import java.util.Locale;
import java.util.SplittableRandom;

/** The made-up patients. Each has one figure: its accuracy, or for the NIRS simulator the size of its response. */
public enum Patient {
    /** Right as often as its accuracy says. */
    STEADY,
    /** Steady, but thinking of a word that the dictionary lacks. */
    UNLISTED,
    /** Steady for some answers, and then a coin. */
    FADING,
    COIN,
    ALWAYS_YES,
    ALWAYS_NO,
    DRIFTING,
    /** The simulator and the adaptive classifier, with graded answers. */
    NIRS,
    /** The same, with each answer cut down to a bare yes or no. */
    NIRS_HARD;

    private static final int MOST_ANSWERS_BEFORE_FADING = 60;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean hasAccuracy() {
        return this == STEADY || this == UNLISTED || this == FADING;
    }

    public boolean hasResponse() {
        return this == NIRS || this == NIRS_HARD;
    }

    /** One try at a word. {@code stated} is the accuracy that a bare answer claims. */
    public Run tryWord(
            Procedure procedure,
            WordPool pool,
            double figure,
            double stated,
            int mostAnswers,
            SplittableRandom random) {
        String meant = this == UNLISTED ? pool.unlisted(random) : pool.listed(random);
        // The patient has random numbers of its own, so that it cannot follow the coin that reverses the questions.
        return procedure.find(meant, respondent(figure, stated, random.split()), mostAnswers, random);
    }

    private Respondent respondent(double figure, double stated, SplittableRandom random) {
        return switch (this) {
            case STEADY, UNLISTED -> Respondent.accurate(figure, stated, random);
            case FADING ->
                Respondent.accurate(figure, stated, random)
                        .until(
                                1 + random.nextInt(MOST_ANSWERS_BEFORE_FADING),
                                Respondent.accurate(0.5, stated, random));
            case COIN -> Respondent.accurate(0.5, stated, random);
            case ALWAYS_YES -> Respondent.always(true, stated);
            case ALWAYS_NO -> Respondent.always(false, stated);
            case DRIFTING -> Respondent.drifting(stated, random);
            case NIRS -> new NirsRespondent(figure, random);
            case NIRS_HARD -> new NirsRespondent(figure, random).hardened(stated);
        };
    }
}
