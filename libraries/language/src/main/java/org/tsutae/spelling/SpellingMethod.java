package org.tsutae.spelling;

import org.tsutae.characters.CharacterModel;

/** How a key is chosen: as in the papers, or in our way. */
public enum SpellingMethod {
    PAPER,
    ADAPTIVE;

    /** Only Halder's rule has a fixed number of repetitions. */
    public StoppingRule rule(Keyboard keyboard, int repetitions) {
        if (this == ADAPTIVE) {
            return new GuardedRule();
        }
        return keyboard == Keyboard.AUDITORY ? new RepetitionRule(repetitions) : new ThresholdRule();
    }

    public Offer offer(Keyboard keyboard, CharacterModel model, String typed) {
        return this == PAPER && keyboard == Keyboard.AUDITORY
                ? Offer.even(keyboard)
                : Offer.after(keyboard, model, typed, this == ADAPTIVE);
    }
}
