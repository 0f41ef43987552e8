package org.tsutae.server.dictionary;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;

/**
 * One page of the words that a search finds.
 *
 * @param number from 0
 */
record WordListPage(List<StoredWord> words, String find, int found, int number, boolean hasNext) {
    private static final int SIZE = 100;

    static WordListPage of(List<StoredWord> all, String find, int wanted) {
        String text = fold(find);
        String kana = kanaOr(text);
        List<StoredWord> found = all.stream()
                .filter(stored -> fold(stored.listed().word().text()).contains(text)
                        || stored.listed().word().reading().contains(text)
                        || stored.listed().word().reading().contains(kana))
                .toList();
        int number = Math.max(0, Math.min(wanted, (found.size() - 1) / SIZE));
        int end = Math.min(found.size(), (number + 1) * SIZE);
        return new WordListPage(found.subList(number * SIZE, end), find, found.size(), number, end < found.size());
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip();
    }

    private static String kanaOr(String text) {
        try {
            return Readings.normalise(Language.JA, text);
        } catch (IllegalArgumentException notAReading) {
            return text;
        }
    }
}
