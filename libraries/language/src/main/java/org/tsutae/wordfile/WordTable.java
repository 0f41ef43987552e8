package org.tsutae.wordfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tsutae.language.Language;

/**
 * What a table of words holds. Every row under the header that is not empty is either good or bad.
 *
 * @param otherColumns the names of the columns that were not read
 */
public record WordTable(List<GoodRow> good, List<BadRow> bad, Set<Column> columns, List<String> otherColumns) {
    public static final int MAX_ROWS = 100_000;

    /** As far as a spreadsheet's column ZZ. */
    public static final int MAX_COLUMNS = 702;

    public record GoodRow(long line, ListedWord listed) {}

    public record BadRow(long line, TypedWord typed, BadWord cause) {}

    /** Whether {@link #of} would find a header. */
    public static boolean hasHeader(List<TableRow> rows) {
        return Header.among(rows).isPresent();
    }

    /**
     * Reads the rows that are not empty.
     *
     * @param usual the language of a word that states none, and has no kana or kanji
     * @param semicolons whether those parted the cells
     * @throws UnreadableFile if there is no header, or it names a column twice
     */
    public static WordTable of(List<TableRow> rows, Language usual, boolean semicolons) {
        Header header = Header.among(rows)
                .orElseThrow(() -> new UnreadableFile(
                        rows.isEmpty() ? UnreadableFile.Reason.EMPTY : UnreadableFile.Reason.NO_HEADER));
        List<String> others = header.others();
        List<GoodRow> good = new ArrayList<>();
        List<BadRow> bad = new ArrayList<>();
        int width = header.row().cells().size();
        DecimalMark mark = DecimalMark.of(rows.stream().map(row -> header.cell(row, Column.WEIGHT)), semicolons);
        for (TableRow row : rows) {
            if (row.line() <= header.row().line() || header.isRepeatedBy(row)) {
                continue;
            }

            TypedWord typed = new TypedWord(
                    Apostrophes.unguard(header.cell(row, Column.WORD)),
                    header.cell(row, Column.READING),
                    header.cell(row, Column.WEIGHT),
                    header.cell(row, Column.TOPICS),
                    header.cell(row, Column.LANGUAGE));
            try {
                // An unquoted comma has probably pushed the cells along, so none of them can be trusted.
                if (row.cells().size() > width) {
                    throw new BadWord(
                            BadWord.Fault.EXTRA_CELLS,
                            row.cells().get(row.cells().size() - 1));
                }
                typed = typed.withWeight(mark.settle(typed.weight()));
                good.add(new GoodRow(row.line(), typed.check(usual)));
            } catch (BadWord cause) {
                bad.add(new BadRow(row.line(), typed, cause));
            }
        }
        return new WordTable(
                List.copyOf(good), List.copyOf(bad), Set.copyOf(header.places().keySet()), List.copyOf(others));
    }
}
