package org.tsutae.spelling;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link StoppingRule} does next. */
public sealed interface Move {
    record Present(int step, List<String> stimuli) implements Move {}

    /** Its {@code odds} are those against a patient who attends to nothing. The published rules have none. */
    record Choose(String key, double probability, @Nullable Double odds) implements Move {}

    /** The evidence is too weak to type anything. */
    record Decline() implements Move {}
}
