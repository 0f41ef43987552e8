package org.tsutae.recording;

import java.util.Collection;
import java.util.stream.Collectors;

/** Quotes a file's text in a message without flooding it. */
public final class Excerpt {
    private static final int MAX_CHARACTERS = 40;
    private static final int MAX_ITEMS = 5;

    private Excerpt() {}

    public static String of(String text) {
        boolean whole = text.codePointCount(0, text.length()) <= MAX_CHARACTERS;
        String shown = whole ? text : text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + "…";
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }

    public static String of(Collection<String> texts) {
        String shown = texts.stream().limit(MAX_ITEMS).map(Excerpt::of).collect(Collectors.joining(", "));
        return texts.size() > MAX_ITEMS ? shown + " and " + (texts.size() - MAX_ITEMS) + " more" : shown;
    }
}
