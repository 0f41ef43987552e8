package org.tsutae.nirs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * The figures of the published method.
 *
 * @param cost the SVM's C
 * @param sigmaSquared the variance of its Gaussian kernel
 * @param shortestWindowSeconds windows start at 0, 1, … s and widen by 1 s from this
 * @param latestWindowEndSeconds after the start of the answer
 * @param hbLagSeconds how much later the blood volume's window is than the heart rate's, in feature set 1
 * @param accuracyThreshold what the parameter test demands
 * @param wordAccuracyThreshold what it demands in a word session, before any retraining
 */
public record PaperSettings(
        TrialTiming timing,
        double cost,
        double sigmaSquared,
        int shortestWindowSeconds,
        int latestWindowEndSeconds,
        int hbLagSeconds,
        double accuracyThreshold,
        double wordAccuracyThreshold) {
    public static final PaperSettings DEFAULT =
            new PaperSettings(TrialTiming.PAPER, 1000, 30, 15, 24, 3, 0.75, 2.0 / 3);

    public PaperSettings {
        require(cost > 0 && cost <= 1e6, "The cost must be above 0 and at most 1,000,000, not " + cost);
        require(
                sigmaSquared > 0 && Double.isFinite(sigmaSquared),
                "The kernel's variance must be above 0, not " + sigmaSquared);
        require(
                shortestWindowSeconds > 2 * ChannelSignal.EDGE_SECONDS + 1,
                "A window must last 4 s or more, not " + shortestWindowSeconds);
        require(
                latestWindowEndSeconds >= shortestWindowSeconds
                        && latestWindowEndSeconds <= timing.answerSeconds() + timing.restAfterSeconds(),
                "No window of " + shortestWindowSeconds + " s that ends by " + latestWindowEndSeconds + " s fits "
                        + timing);
        require(
                hbLagSeconds >= 0 && hbLagSeconds <= latestWindowEndSeconds,
                "The lag must lie within the trial, not at " + hbLagSeconds + " s");
        for (double threshold : new double[] {accuracyThreshold, wordAccuracyThreshold}) {
            require(threshold > 0.5 && threshold <= 1, "A threshold must be above 0.5 and at most 1, not " + threshold);
        }
    }

    /** Every figure by the name that study protocols and session logs give it, in a fixed order. */
    public Map<String, Double> parameters() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("restBeforeSeconds", timing.restBeforeSeconds());
        named.put("answerSeconds", timing.answerSeconds());
        named.put("restAfterSeconds", timing.restAfterSeconds());
        named.put("cost", cost);
        named.put("sigmaSquared", sigmaSquared);
        named.put("shortestWindowSeconds", (double) shortestWindowSeconds);
        named.put("latestWindowEndSeconds", (double) latestWindowEndSeconds);
        named.put("hbLagSeconds", (double) hbLagSeconds);
        named.put("accuracyThreshold", accuracyThreshold);
        named.put("wordAccuracyThreshold", wordAccuracyThreshold);
        return named;
    }

    /**
     * The published figures, with these {@link #parameters} changed.
     *
     * @throws IllegalArgumentException if a name is unknown, or the figures do not fit together
     */
    public static PaperSettings of(Map<String, Double> changed) {
        Map<String, Double> all = DEFAULT.parameters();
        changed.forEach((name, value) -> require(all.put(name, value) != null, "There is no parameter " + name));
        ToDoubleFunction<String> figure = name -> Objects.requireNonNull(all.get(name));
        ToIntFunction<String> whole = name -> {
            double value = figure.applyAsDouble(name);
            require(value == (int) value, name + " must be a whole number, not " + value);
            return (int) value;
        };
        return new PaperSettings(
                new TrialTiming(
                        figure.applyAsDouble("restBeforeSeconds"),
                        figure.applyAsDouble("answerSeconds"),
                        figure.applyAsDouble("restAfterSeconds")),
                figure.applyAsDouble("cost"),
                figure.applyAsDouble("sigmaSquared"),
                whole.applyAsInt("shortestWindowSeconds"),
                whole.applyAsInt("latestWindowEndSeconds"),
                whole.applyAsInt("hbLagSeconds"),
                figure.applyAsDouble("accuracyThreshold"),
                figure.applyAsDouble("wordAccuracyThreshold"));
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
