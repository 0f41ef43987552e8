package org.tsutae.wordfile;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What every cell goes through. */
final class Cells {
    /** No cell that we use is this long, so nothing past it need be looked at. */
    static final int MAX_LENGTH = 1000;

    static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    private static final int EXCERPT = 40;

    private Cells() {}

    /** Without the spaces of any kind around it, the invisible ones too. */
    static String trim(String cell) {
        int start = 0;
        int end = Math.min(cell.length(), MAX_LENGTH + 1);
        if (end > MAX_LENGTH) {
            return cell.substring(0, end);
        }
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** For names and numbers, in which case and width mean nothing. */
    static String fold(String cell) {
        return Normalizer.normalize(trim(cell), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    static String excerpt(String cell) {
        String line = UNPRINTABLE.matcher(trim(cell)).replaceAll(" ");
        return line.codePointCount(0, line.length()) <= EXCERPT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, EXCERPT)) + "…";
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
