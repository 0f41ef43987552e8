package org.tsutae.agent.simulation;

import org.jspecify.annotations.Nullable;

/**
 * How one try at a word ended.
 *
 * @param reading of the word that came out; absent if none did
 * @param answers the questions asked, unclear ones included
 */
public record Run(String meant, @Nullable String reading, int answers) {
    boolean right() {
        return meant.equals(reading);
    }

    boolean wrong() {
        return reading != null && !right();
    }
}
