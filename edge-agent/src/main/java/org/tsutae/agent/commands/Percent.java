package org.tsutae.agent.commands;

import java.util.Locale;

/** A probability as people read it. */
final class Percent {
    private Percent() {}

    /** Never rounds a doubt into a certainty. */
    static String of(double probability) {
        if (probability < 0.001) {
            return "under 0.1 %";
        }
        // The allowance rounds an exact half, such as 81.25, up whatever its last bit.
        return probability > 0.999 ? "over 99.9 %" : String.format(Locale.ROOT, "%.1f %%", 100 * probability + 1e-9);
    }
}
