package org.tsutae.eeg;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The units in which devices and files give EEG. */
final class Microvolts {
    private static final Map<String, Double> IN_A_UNIT = Map.of(
            "uv", 1.0, "µv", 1.0, "μv", 1.0, "microvolts", 1.0, "mv", 1e3, "millivolts", 1e3, "v", 1e6, "volts", 1e6);

    private Microvolts() {}

    static Optional<Double> in(String unit) {
        return Optional.ofNullable(IN_A_UNIT.get(unit.strip().toLowerCase(Locale.ROOT)));
    }
}
