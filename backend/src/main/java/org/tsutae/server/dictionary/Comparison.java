package org.tsutae.server.dictionary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.dictionary.Word;
import org.tsutae.wordfile.Column;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.WordTable;

/** What some rows would do to a dictionary. The preview shows it, and the confirmation carries out the same. */
record Comparison(List<Line> added, List<Line> changed, List<Line> duplicates) {

    /**
     * One row's outcome.
     *
     * @param before the word as it is now, if it changes
     * @param repeats the earlier line with the same word, which is the one that counts
     */
    record Line(
            long line,
            ListedWord word,
            @Nullable ListedWord before,
            @Nullable Long repeats) {}

    static Comparison of(List<ListedWord> current, List<WordTable.GoodRow> rows, Draft draft) {
        Map<ListedWord.Identity, ListedWord> known =
                current.stream().collect(Collectors.toMap(ListedWord::identity, word -> word));
        Map<ListedWord.Identity, Long> seen = new HashMap<>();
        Comparison result = new Comparison(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (WordTable.GoodRow row : rows) {
            Long earlier = seen.putIfAbsent(row.listed().identity(), row.line());
            ListedWord before = known.get(row.listed().identity());
            ListedWord after = before == null ? row.listed() : merged(before, row.listed(), draft);
            if (earlier != null || after.equals(before)) {
                result.duplicates.add(new Line(row.line(), after, null, earlier));
            } else {
                (before == null ? result.added : result.changed).add(new Line(row.line(), after, before, null));
            }
        }
        return result;
    }

    private static ListedWord merged(ListedWord before, ListedWord row, Draft draft) {
        return new ListedWord(
                row.language(),
                new Word(
                        row.word().text(),
                        row.word().reading(),
                        (draft.states(Column.WEIGHT) ? row : before).word().weight(),
                        (draft.states(Column.TOPICS) ? row : before).word().topics()));
    }
}
