package org.tsutae.server.study;

import java.util.Map;

/** The one figure of keyed answers: how often the partner is taken to read an answer right. */
final class KeyedSettings {
    private static final String ACCURACY = "accuracy";
    private static final double DEFAULT_ACCURACY = 0.9;

    private KeyedSettings() {}

    /** At 0.5 an answer would tell nothing, and at 1 a single slip could never heal. */
    static Map<String, Double> parameters(Map<String, Double> changed) {
        for (String name : changed.keySet()) {
            if (!name.equals(ACCURACY)) {
                throw new IllegalArgumentException("There is no parameter " + name);
            }
        }
        double accuracy = changed.getOrDefault(ACCURACY, DEFAULT_ACCURACY);
        if (!(accuracy > 0.5 && accuracy < 1)) {
            throw new IllegalArgumentException("The accuracy must be above 0.5 and below 1, not " + accuracy);
        }
        return Map.of(ACCURACY, accuracy);
    }
}
