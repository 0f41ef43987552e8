package org.tsutae.nirs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The figures of the adaptive method that a study may change.
 *
 * @param pastWeight from 0, which ignores past visits, to 1, which counts them as far as they agree with today
 */
public record AdaptiveSettings(TrialTiming timing, double pastWeight) {
    public static final AdaptiveSettings DEFAULT = new AdaptiveSettings(TrialTiming.PAPER, 1);

    public AdaptiveSettings {
        if (!(pastWeight >= 0 && pastWeight <= 1)) {
            throw new IllegalArgumentException("The weight of past visits must be from 0 to 1, not " + pastWeight);
        }
        WindowMeans.requireRoom(timing);
    }

    /** Every figure by the name that study protocols and session logs give it, in a fixed order. */
    public Map<String, Double> parameters() {
        Map<String, Double> named = new LinkedHashMap<>();
        named.put("restBeforeSeconds", timing.restBeforeSeconds());
        named.put("answerSeconds", timing.answerSeconds());
        named.put("restAfterSeconds", timing.restAfterSeconds());
        named.put("pastWeight", pastWeight);
        return named;
    }

    /**
     * The defaults, with these {@link #parameters} changed.
     *
     * @throws IllegalArgumentException if a name is unknown, or the figures do not fit together
     */
    public static AdaptiveSettings of(Map<String, Double> changed) {
        Map<String, Double> all = DEFAULT.parameters();
        changed.forEach((name, value) -> {
            if (all.put(name, value) == null) {
                throw new IllegalArgumentException("There is no parameter " + name);
            }
        });
        ToDoubleFunction<String> figure = name -> Objects.requireNonNull(all.get(name));
        return new AdaptiveSettings(
                new TrialTiming(
                        figure.applyAsDouble("restBeforeSeconds"),
                        figure.applyAsDouble("answerSeconds"),
                        figure.applyAsDouble("restAfterSeconds")),
                figure.applyAsDouble("pastWeight"));
    }
}
