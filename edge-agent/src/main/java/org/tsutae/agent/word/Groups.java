package org.tsutae.agent.word;

import java.util.List;
import org.tsutae.sessionlog.WordEvent.Candidate;

/** Candidates split in two, with the answers that pointed to each side. The second also holds every other word. */
public record Groups(List<Candidate> first, List<Candidate> second, int forFirst, int forSecond) {
    /** More cannot be held in mind by someone who only hears them. */
    public static final int MOST_WORDS = 6;

    /** The groups take turns, so that a patient or classifier stuck on one answer favours neither. */
    boolean nextIsAboutSecond() {
        return (forFirst + forSecond) % 2 == 1;
    }

    Groups with(boolean pointedToFirst) {
        return new Groups(first, second, forFirst + (pointedToFirst ? 1 : 0), forSecond + (pointedToFirst ? 0 : 1));
    }
}
