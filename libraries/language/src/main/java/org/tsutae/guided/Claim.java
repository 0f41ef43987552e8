package org.tsutae.guided;

import java.util.List;

/**
 * "The value of my word is among these." It has no polarity: whoever asks it tosses the coin.
 *
 * @param position from 1; 0 for a whole word or an option
 */
public record Claim(Aspect aspect, int position, List<String> among) {
    /** More cannot be held in mind by someone who only hears them, unless they are a run of letters. */
    static final int MOST_VALUES = 3;

    public Claim {
        among = List.copyOf(among);
    }

    /** Whether it is true of this normalised reading, or this option. */
    public boolean holdsFor(String meant) {
        return among.contains(aspect.of(meant, position));
    }
}
