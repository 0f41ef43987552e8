package org.tsutae.dictionary;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A word that a patient might mean.
 *
 * @param text as it is written, with kanji or capitals
 * @param reading hiragana with ー, or the letters a to z
 * @param weight how likely it is beside the other words of its dictionary; positive, on any scale
 * @param topics iterated in the order of {@link Topic}
 */
public record Word(String text, String reading, double weight, Set<Topic> topics) {
    /** Tens of thousands of words share a few hundred combinations. */
    private static final Map<Set<Topic>, Set<Topic>> SHARED_TOPICS = new ConcurrentHashMap<>();

    /** Throws {@link IllegalArgumentException} for a blank text or reading, or a weight that is not positive. */
    public Word {
        if (text.isBlank() || reading.isBlank()) {
            throw new IllegalArgumentException(
                    "A word needs a text and a reading, not \"" + text + "\" and \"" + reading + "\".");
        }
        if (!Double.isFinite(weight) || weight <= 0) {
            throw new IllegalArgumentException("The weight of \"" + text + "\" must be positive, not " + weight + ".");
        }
        topics = topics.isEmpty()
                ? Set.of()
                : SHARED_TOPICS.computeIfAbsent(EnumSet.copyOf(topics), Collections::unmodifiableSet);
    }
}
