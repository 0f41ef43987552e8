package org.tsutae.formats.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column's name says of it. Case and character width mean nothing. */
record Heading(String text) {
    private static final String TIME_NAMES =
            "(?:elapsed[ _]?|lsl_)?time(?:[ _]?stamp)?s?|date[ _]?time|seconds?|secs?" + "|zeit|temps|時間|時刻|経過時間|秒";
    private static final Pattern TIME = Pattern.compile(
            "(?:" + TIME_NAMES + "|(t))(?: ?[(\\[](?:in )?(.*)[)\\]]|(?:[ _/,:]+(?:in )?)?(" + TimeUnits.NAMES + "))?");
    private static final Pattern MARKER = Pattern.compile("marker.*|マーカー.*|annotations?");
    private static final Pattern COUNTER =
            Pattern.compile("#|no\\.?|index|row|(sample|frame)s?([ _]?(no\\.?|index|number))?|unnamed: \\d+");
    private static final String UNITS = "[nuµμmk]?v|a\\.?u\\.?|[uµμm]?(?:m|mol/l)|od|%|°c|counts?";
    private static final Pattern UNIT = Pattern.compile("(?iu)[(\\[](" + UNITS + ")[)\\]]$");
    private static final Pattern ONLY_UNIT =
            Pattern.compile("[(\\[]?(" + UNITS + "|" + TimeUnits.NAMES + "|-|)[)\\]]?");

    /** A lone t is time only in the first column: elsewhere it may be a temperature. */
    boolean isTime(int column) {
        Matcher time = TIME.matcher(folded());
        return time.matches() && (time.group(1) == null || column == 0);
    }

    /** Of a time column; empty where it states none. */
    String timeUnit() {
        Matcher time = TIME.matcher(folded());
        return time.matches()
                ? Objects.requireNonNullElse(time.group(2) != null ? time.group(2) : time.group(3), "")
                : "";
    }

    boolean isMarker() {
        return MARKER.matcher(folded()).matches();
    }

    /** Holds a code, as in BDF, whose changes are the events. */
    boolean isStatus() {
        return folded().equals("status");
    }

    boolean isCounter() {
        return COUNTER.matcher(folded()).matches();
    }

    /** As in {@code Fp1 (uV)}; empty where it states none. */
    String unit() {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? unit.group(1) : "";
    }

    /** As in a row of units under the names. */
    boolean isOnlyUnit() {
        return ONLY_UNIT.matcher(folded()).matches();
    }

    String folded() {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ");
    }
}
