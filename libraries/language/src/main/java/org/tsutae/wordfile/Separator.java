package org.tsutae.wordfile;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what parts the cells of a text table. */
final class Separator {
    private static final Pattern STATED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(\\R|$)");
    private static final List<Character> USUAL = List.of(',', ';', '\t', '|', '，', '、');
    private static final int SEARCHED_CHARACTERS = 1 << 16;

    private Separator() {}

    /** The one that Excel's {@code sep=} line states, or else the one under which a row names the most columns. */
    static char of(String text) {
        Matcher stated = STATED.matcher(text);
        if (stated.lookingAt()) {
            return stated.group(1).charAt(0);
        }
        String beginning = text.substring(0, Math.min(text.length(), SEARCHED_CHARACTERS));
        char best = USUAL.get(0);
        int most = 0;
        for (char separator : USUAL) {
            int named = Header.among(CsvRows.first(Header.SEARCHED_ROWS, beginning, separator))
                    .map(header -> header.places().size())
                    .orElse(0);
            if (named > most) {
                best = separator;
                most = named;
            }
        }
        return best;
    }
}
