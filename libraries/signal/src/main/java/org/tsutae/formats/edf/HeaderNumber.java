package org.tsutae.formats.edf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** Numbers in the eight characters that a header field has. */
final class HeaderNumber {
    static final int WIDTH = 8;

    private HeaderNumber() {}

    /** The closest in the given direction that needs no exponent; empty if the number is too large. */
    static Optional<String> plain(double value, RoundingMode direction) {
        for (int decimals = WIDTH - 2; decimals >= 0; decimals--) {
            String text = BigDecimal.valueOf(value)
                    .setScale(decimals, direction)
                    .stripTrailingZeros()
                    .toPlainString();
            if (text.length() <= WIDTH) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    /** The closest in the given direction, with an exponent where that is closer. */
    static String closest(double value, RoundingMode direction) {
        String scientific = "";
        for (int digits = WIDTH; scientific.isEmpty() || scientific.length() > WIDTH; digits--) {
            BigDecimal rounded = BigDecimal.valueOf(value)
                    .round(new MathContext(digits, direction))
                    .stripTrailingZeros();
            scientific = rounded.unscaledValue() + "E" + -rounded.scale();
        }
        double error = Math.abs(Double.parseDouble(scientific) - value);
        return plain(value, direction)
                .filter(text -> Math.abs(Double.parseDouble(text) - value) <= error)
                .orElse(scientific);
    }

    /** Of a number that one of the others gave. */
    static String exact(double value) {
        return closest(value, RoundingMode.HALF_EVEN);
    }
}
