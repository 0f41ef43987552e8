package org.tsutae.server.dictionary;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.tsutae.dictionary.Topic;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;

/** A word's parts as text that {@link TypedWord} reads back. */
final class WordCells {
    private WordCells() {}

    static String topics(ListedWord listed) {
        return listed.word().topics().stream().map(Topic::id).collect(Collectors.joining(" "));
    }

    static BigDecimal weight(ListedWord listed) {
        return new BigDecimal(
                BigDecimal.valueOf(listed.word().weight()).stripTrailingZeros().toPlainString());
    }

    static String describe(ListedWord listed) {
        return "%s (%s, %s, %s) %s"
                .formatted(
                        listed.word().text(),
                        listed.word().reading(),
                        listed.language().code(),
                        weight(listed),
                        topics(listed))
                .strip();
    }
}
