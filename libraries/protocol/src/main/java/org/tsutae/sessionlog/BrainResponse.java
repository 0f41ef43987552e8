package org.tsutae.sessionlog;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The test for one evoked wave.
 *
 * @param rare how many clean responses there were to the sounds that should evoke it
 * @param common and to those that they are compared with
 * @param clearest the window with the smallest p; absent if nothing could be tested
 */
public record BrainResponse(
        Verdict verdict, int rare, int common, @Nullable Window clearest, List<Trace> traces) {
    public enum Verdict {
        DETECTED,
        /** Which says nothing about whether the patient hears or is aware. */
        NOT_DETECTED,
        TOO_FEW
    }

    /** Its {@code microvolts} are the rare sounds' less the common ones', and its {@code p} is corrected for all windows. */
    public record Window(String channel, double fromMillis, double toMillis, double microvolts, double p) {}

    /** One channel's mean responses in microvolts, evenly spaced from −100 to 1000 ms. */
    public record Trace(String channel, List<Double> rare, List<Double> common, List<Window> significant) {
        public String rareOutline() {
            return Outline.of(rare, -100, 1000);
        }

        public String commonOutline() {
            return Outline.of(common, -100, 1000);
        }
    }

    /** The whole microvolts either side of 0 that hold every trace. */
    public int reach() {
        return Outline.reach(
                traces.stream().flatMap(trace -> Stream.concat(trace.rare().stream(), trace.common().stream())));
    }
}
