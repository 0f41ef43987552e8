package org.tsutae.server.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What people write in several lines: notes, reasons, descriptions. */
public final class Texts {
    public static final int MAX_LENGTH = 4000;

    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n\\t]]");

    private Texts() {}

    public static String require(String typed) {
        String text = optional(typed);
        InvalidInput.unless(!text.isEmpty(), "text-empty");
        return text;
    }

    public static String optional(@Nullable String typed) {
        return optional(typed, MAX_LENGTH);
    }

    public static String optional(@Nullable String typed, int maxLength) {
        String text = typed == null ? "" : typed.replace("\r\n", "\n").strip();
        InvalidInput.unless(
                text.length() <= maxLength && !UNSTORABLE.matcher(text).find(), "text", maxLength);
        return text;
    }
}
