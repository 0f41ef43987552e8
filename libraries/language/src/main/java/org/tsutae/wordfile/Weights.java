package org.tsutae.wordfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a weight with a decimal point or a decimal comma. */
final class Weights {
    private static final double LEAST = 1e-12;
    private static final double MOST = 1e12;
    private static final Pattern PLAIN = Pattern.compile("\\+?(\\d+([.,]\\d*)?|[.,]\\d+)(e[+-]?\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([,. '’])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    private Weights() {}

    /** An empty cell is 1. */
    static double read(String cell) {
        String number = Cells.fold(cell);
        if (number.isEmpty()) {
            return 1;
        } else if (AMBIGUOUS.matcher(number).matches()) {
            throw new BadWord(BadWord.Fault.AMBIGUOUS_WEIGHT, cell);
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!PLAIN.matcher(number).matches() && grouped.matches()) {
            number = number.replace(grouped.group(1), "");
        }
        double weight = PLAIN.matcher(number).matches() ? Double.parseDouble(number.replace(',', '.')) : 0;
        if (weight < LEAST || weight > MOST) {
            throw new BadWord(BadWord.Fault.WEIGHT, cell);
        }
        return weight;
    }
}
