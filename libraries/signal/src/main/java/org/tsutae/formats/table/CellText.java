package org.tsutae.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names and labels in cells. An apostrophe keeps a spreadsheet from running one as a formula, and reading takes it off. */
final class CellText {
    /** After a semicolon too, since a spreadsheet that parts cells there would begin a new one. */
    private static final String FORMULA = "(?=[\\s\\p{Z}\"]*['=+\\-@＝＋－＠])";

    private static final Pattern UNGUARDED = Pattern.compile("(^|;)" + FORMULA);
    private static final Pattern GUARDED = Pattern.compile("^'|(?<=;)'" + FORMULA);
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\+?(-?\\d++)(?:[.,]0*+)?");
    /** Zero, and the ways in which programs write an empty cell. Case matters: "na" may be a syllable. */
    private static final Pattern NO_MARK = Pattern.compile(
            "[+-]?(0++[.,]?0*+|[.,]0++)([eE][+-]?0+)?|NaN|nan|NA|#?N/A|n/a|null|NULL|None|FALSE|False|-");

    private CellText() {}

    static String read(String cell) {
        return GUARDED.matcher(cell).replaceAll("");
    }

    /** Empty for a cell that marks nothing. A column of numbers is often saved with 2 as 2.0. */
    static String readLabel(String cell) {
        if (cell.isEmpty() || NO_MARK.matcher(cell).matches()) {
            return "";
        }
        Matcher whole = WHOLE_NUMBER.matcher(cell);
        return whole.matches() ? whole.group(1) : read(cell);
    }

    /** With spaces for control characters, and none at either end. */
    static String printable(String text) {
        return Rows.trim(text.replaceAll("\\p{Cc}", " "));
    }

    static String write(String text) {
        return UNGUARDED.matcher(text).replaceAll("$1'");
    }

    /** Also guards a label that would be read as another, or as none. */
    static String writeLabel(String label) {
        String cell = label.matches("-[1-9]\\d*") ? label : write(label);
        return readLabel(cell).equals(label) ? cell : "'" + cell;
    }
}
