package org.tsutae.wordfile;

import java.util.regex.Pattern;

/** An export puts an apostrophe before what a spreadsheet would run as a formula, and an import takes it off. */
public final class Apostrophes {
    private static final Pattern GUARDED = Pattern.compile("'+[=+\\-@＝＋－＠]");

    private Apostrophes() {}

    /** A word that only looks guarded gets one more, so that it keeps its own. */
    public static String keepOwn(String text) {
        return GUARDED.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguard(String cell) {
        return GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
