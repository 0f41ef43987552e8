package org.tsutae.server.text;

import java.util.regex.Pattern;

/** The names of people, sites, devices and tokens. */
public final class Names {
    public static final int MAX_LENGTH = 100;

    /** Stands for an erased name, in any language. */
    public static final String ERASED = "—";

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private Names() {}

    /** For what a person typed, who can be asked to type it again. */
    public static String require(String typed) {
        String name = typed.strip();
        if (name.isEmpty()
                || length(name) > MAX_LENGTH
                || UNPRINTABLE.matcher(name).find()) {
            throw new InvalidInput("name");
        }
        return name;
    }

    public static String optional(String typed) {
        return typed.isBlank() ? "" : require(typed);
    }

    /** For what a program sent, which must be taken as it is. */
    public static String clip(String sent, int maxLength) {
        String line = UNPRINTABLE.matcher(sent).replaceAll("\uFFFD");
        return length(line) <= maxLength ? line : line.substring(0, line.offsetByCodePoints(0, maxLength - 1)) + "…";
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
