package org.tsutae.server.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a username may be. */
final class Usernames {
    private static final Pattern VALID = Pattern.compile("[a-z0-9][a-z0-9._@+-]{2,63}");

    private Usernames() {}

    /** A Japanese keyboard may be left on full-width letters. */
    static String fold(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    static boolean isValid(String folded) {
        return VALID.matcher(folded).matches();
    }
}
