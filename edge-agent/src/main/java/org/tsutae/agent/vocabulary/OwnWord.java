package org.tsutae.agent.vocabulary;

import java.util.UUID;
import org.tsutae.language.Language;

/** A word that a partner added at this bedside. */
public record OwnWord(UUID id, Language language, String text, String reading, State state) {
    /** Where it is. */
    public enum State {
        /** Only here, so far. */
        WAITING,
        SENT,
        /** The clinic would not take it. It serves here all the same. */
        REFUSED,
        /** The clinic took it, and has since removed or corrected it. */
        DROPPED
    }

    public boolean removable() {
        return state != State.SENT;
    }
}
