package org.tsutae.server.dictionary;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.language.Language;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.Column;
import org.tsutae.wordfile.TypedWord;
import org.tsutae.wordfile.WordTable;

/**
 * Words that wait for a person to check them: those of a file, or one word that was typed without its reading.
 *
 * @param file absent for a typed word
 * @param unread the words that need a reading
 * @param bad the first of the rows that cannot be taken
 */
record Draft(
        UUID id,
        @Nullable File file,
        Language usual,
        List<WordTable.GoodRow> good,
        List<Unread> unread,
        List<Bad> bad,
        int badCount) {

    /** As many as a person will really look at. Importing the same file again offers the next. */
    static final int MAX_UNREAD = 200;

    static final int MAX_BAD = 500;

    /**
     * What was made of the file.
     *
     * @param postponed how many more words need a reading
     */
    record File(
            String name,
            @Nullable String sheet,
            @Nullable String guessedCharset,
            Set<Column> columns,
            List<String> otherColumns,
            int postponed) {}

    /** The proposal is empty where there is none. */
    record Unread(long line, TypedWord typed, String proposal) {}

    record Bad(long line, String text, BadWord.Fault fault, String value) {}

    /** A column that the file lacks leaves that part of a word as it is. */
    boolean states(Column column) {
        return file == null || file.columns().contains(column);
    }
}
