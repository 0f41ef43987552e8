package org.tsutae.derivation;

import java.util.EnumSet;
import java.util.Set;
import org.tsutae.dictionary.Topic;

/** A word that may make the list. Frequencies compare only within a language; zero is unknown. */
record Candidate(String text, String reading, double frequency, Set<Topic> topics) {
    String id() {
        return text + "/" + reading;
    }

    /** One word from two entries for it, such as its noun and its adjective. */
    Candidate merge(Candidate other) {
        var both = EnumSet.noneOf(Topic.class);
        both.addAll(topics);
        both.addAll(other.topics);
        return new Candidate(text, reading, Math.max(frequency, other.frequency), both);
    }
}
