package org.tsutae.agent.word;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.statistics.Credibility;

/**
 * Four pairs of an affirmative and a negative question about one candidate.
 *
 * @param affirmations for each clear answer, whether it spoke for the candidate
 */
public record Confirmation(Candidate candidate, List<Boolean> affirmations) {
    static final int QUESTIONS = 8;

    public int asked() {
        return affirmations.size();
    }

    public int affirmative() {
        return Collections.frequency(affirmations, true);
    }

    public boolean finished() {
        return asked() == QUESTIONS;
    }

    /** The paper accepts six of eight, and leaves five to the partner. */
    public Standing standing() {
        if (!finished()) {
            return Standing.UNFINISHED;
        }
        return affirmative() >= 6
                ? Standing.SUPPORTED
                : affirmative() == 5 ? Standing.PARTNER_DECIDES : Standing.UNSUPPORTED;
    }

    public boolean acceptable() {
        return standing() == Standing.SUPPORTED || standing() == Standing.PARTNER_DECIDES;
    }

    public Credibility credibility() {
        return Credibility.of(affirmative(), asked());
    }

    public boolean nextIsNegated() {
        return asked() % 2 == 1;
    }

    public Confirmation with(boolean affirmation) {
        return new Confirmation(
                candidate,
                Stream.concat(affirmations.stream(), Stream.of(affirmation)).toList());
    }

    public enum Standing {
        UNFINISHED,
        SUPPORTED,
        PARTNER_DECIDES,
        UNSUPPORTED
    }
}
