package org.tsutae.agent.commands;

import java.io.IOException;
import java.io.Reader;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** What a partner types after each question, one reply a line. */
final class Replies {
    private static final int LONGEST_LINE = 1000;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    enum Reply {
        YES,
        NO,
        UNCLEAR,
        NEW
    }

    private final Reader input;

    Replies(Reader input) {
        this.input = input;
    }

    /** Empty at the end of the input. Blank lines are passed over, and any other is returned as it came. */
    Optional<String> nextLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int character = input.read(); character >= 0; character = input.read()) {
            if (character != '\n' && character != '\r') {
                line.append(character == BYTE_ORDER_MARK ? ' ' : (char) character);
            } else if (!line.toString().isBlank()) {
                break;
            }
            if (line.length() > LONGEST_LINE) {
                throw new IllegalArgumentException("a reply has at most " + LONGEST_LINE + " characters");
            }
        }
        return Optional.of(line.toString().strip()).filter(typed -> !typed.isEmpty());
    }

    static Optional<Reply> meaningOf(String typed) {
        return Optional.ofNullable(
                switch (Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT)) {
                    case "yes", "y", "はい" -> Reply.YES;
                    case "no", "n", "いいえ" -> Reply.NO;
                    case "unclear", "u", "?", "不明" -> Reply.UNCLEAR;
                    case "new" -> Reply.NEW;
                    default -> null;
                });
    }
}
