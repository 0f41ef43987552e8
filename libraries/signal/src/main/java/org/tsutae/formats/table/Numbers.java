package org.tsutae.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.recording.Excerpt;
import tools.jackson.core.io.NumberInput;

/** Reads numbers as one file writes them, which settles whether 1,200 and 1.200 are near one or above a thousand. */
enum Numbers {
    POINT('.'),
    COMMA(',');

    private static final int MAX_LENGTH = 400;
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|[+-]?(nan|inf|infinity|∞)|na|n/a|n\\.a\\.|null|none|nil|[-–—.?]|--|#n/a|#nv|#num!|#div/0!|#value!");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([,. '’])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    /** Negative numbers in a spreadsheet's format for accounts. */
    private static final Pattern BOOKKEEPING = Pattern.compile("\\((\\d[\\d.,]*)\\)|(\\d[\\d.,]*)-");

    private final char mark;

    Numbers(char mark) {
        this.mark = mark;
    }

    /** By the cells that can be read only one way, and failing those by the separator. */
    static Numbers among(List<Row> rows, char separator) {
        long lead = rows.stream()
                .flatMap(row -> row.cells().stream())
                .map(Numbers::fold)
                .filter(cell -> PLAIN.matcher(cell).matches()
                        && !EITHER_WAY.matcher(cell).matches())
                .mapToLong(cell -> (cell.contains(",") ? 1 : 0) - (cell.contains(".") ? 1 : 0))
                .sum();
        // Spreadsheets part cells with semicolons just where the comma marks decimals.
        return lead > 0 || (lead == 0 && separator == ';') ? COMMA : POINT;
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        String number = fold(cell);
        return PLAIN.matcher(number).matches() || GROUPED.matcher(number).matches();
    }

    /**
     * NaN for a missing value.
     *
     * @throws BadCell if it is no number, or could be two
     */
    double read(String cell) {
        if (isUsual(cell)) {
            return parse(this == COMMA ? cell.replace(',', '.') : cell, cell);
        } else if (isMissing(cell)) {
            return Double.NaN;
        }
        String number = fold(cell);
        if (EITHER_WAY.matcher(number).matches() && number.indexOf(mark) < 0) {
            throw new BadCell("the mark in " + Excerpt.of(cell)
                    + " may be for decimals or for thousands; write it like 1" + mark + "2 or 1200");
        } else if (PLAIN.matcher(number).matches()) {
            return parse(number.replace(',', '.'), cell);
        }
        Matcher grouped = GROUPED.matcher(number);
        if (!grouped.matches()) {
            throw notANumber(cell);
        }
        return parse(number.replace(grouped.group(1), "").replace(',', '.'), cell);
    }

    /** Whether it can skip the patterns, which would take most of the time. */
    private boolean isUsual(String cell) {
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == mark) {
                marks++;
            } else if ((c < '0' || c > '9') && c != '-' && c != 'e' && c != 'E') {
                return false;
            }
        }
        return marks <= 1 && !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
    }

    private static double parse(String number, String cell) {
        try {
            // Several times as fast as the JDK's parser, with the same results.
            return NumberInput.parseDouble(number, true);
        } catch (NumberFormatException e) {
            throw notANumber(cell);
        }
    }

    private static BadCell notANumber(String cell) {
        return new BadCell(Excerpt.of(cell) + " is not a number");
    }

    /** Full-width digits, typeset minus signs, and the apostrophe that keeps a number as text in a spreadsheet. */
    private static String fold(String cell) {
        if (cell.length() > MAX_LENGTH) {
            return "";
        }
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        Matcher negative = BOOKKEEPING.matcher(plain);
        if (negative.matches()) {
            return "-" + Objects.requireNonNullElse(negative.group(1), negative.group(2));
        }
        return plain.startsWith("'") ? plain.substring(1) : plain;
    }
}
