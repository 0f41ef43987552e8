package org.tsutae.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.recording.RecordingException;

/** Finds the row of names in a plain table, by what the rows below it hold. Titles and notes may stand above it. */
final class HeaderSearch {
    private final Beginning beginning;
    private final List<Row> rows;
    /** For each column, by how many its numbers outnumber its words in the later rows. */
    private final int[] lead;

    private final int[] numeric;
    /** -1 if the numbers begin at once, or never. */
    private final int headerIndex;

    private HeaderSearch(Beginning beginning) {
        this.beginning = beginning;
        rows = beginning.rows();
        lead = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
        for (Row row : laterRows()) {
            for (int column = 0; column < row.width(); column++) {
                lead[column] += vote(row.cell(column));
            }
        }
        numeric = IntStream.range(0, lead.length)
                .filter(column -> lead[column] > 0)
                .toArray();
        headerIndex = findHeader();
    }

    /** With the separator under which most numbers stand below a header. */
    static HeaderSearch best(List<Beginning> beginnings) {
        return beginnings.stream()
                .map(HeaderSearch::new)
                .reduce((best, next) -> next.score() > best.score() ? next : best)
                .orElseThrow();
    }

    char separator() {
        return beginning.separator();
    }

    /** Whether it holds words, and so is no channel. */
    boolean isText(int column) {
        return column < lead.length && lead[column] < 0;
    }

    /**
     * The header, then the rows below it.
     *
     * @throws RecordingException if there are no numbers, or no names above them
     */
    List<Row> fromHeader() {
        if (headerIndex >= 0) {
            return rows.subList(headerIndex, rows.size());
        } else if (numeric.length > 0) {
            throw new RecordingException(
                    "no row names its columns; put one such as 'time,left,right' above the numbers");
        } else if (namesTime()) {
            throw new RecordingException("it holds no data: there are no numbers under its header");
        }
        throw TableReader.unknownFormat();
    }

    /** Whether a row above the header is as full of numbers as a sample, so that the header may be a damaged row. */
    boolean passesOverNumbers() {
        return rows.stream()
                .limit(headerIndex)
                .anyMatch(row -> Arrays.stream(numeric).allMatch(column -> vote(row.cell(column)) > 0));
    }

    private boolean namesTime() {
        return rows.stream().anyMatch(row -> new Heading(row.cell(0)).isTime(0) && row.width() > 1);
    }

    private long score() {
        if (headerIndex < 0) {
            return numeric.length > 0 || namesTime() ? 1 : 0;
        }
        Row header = rows.get(headerIndex);
        if (numeric[numeric.length - 1] >= header.cells().size()) {
            // As when decimal commas are taken for separators.
            return 2;
        }
        return 2
                + rows.stream()
                        .skip(headerIndex + 1L)
                        .mapToLong(row -> Arrays.stream(numeric)
                                .filter(column -> vote(row.cell(column)) > 0)
                                .count())
                        .sum();
    }

    /** The later half of those with a number, so that neither titles nor a footer count. */
    private List<Row> laterRows() {
        List<Row> withNumbers = rows.stream()
                .filter(row -> !row.isComment() && row.cells().stream().anyMatch(cell -> vote(cell) > 0))
                .toList();
        return withNumbers.subList(withNumbers.size() / 2, withNumbers.size());
    }

    private int findHeader() {
        if (numeric.length == 0) {
            return -1;
        }
        int data = 0;
        while (data < rows.size()
                && !(holdsData(data) && (data + 1 == rows.size() || holdsData(data + 1) || isBlank(data + 1)))) {
            data++;
        }
        while (data > 0 && isBlank(data - 1)) {
            data--;
        }
        // A row that names time is the header even if a damaged row, or one of units, lies between.
        for (int index = data - 1; index >= 0; index--) {
            Row row = rows.get(index);
            if (Arrays.stream(numeric).anyMatch(column -> new Heading(name(row, column)).isTime(column))
                    && (index == data - 1 || isWideEnough(row))) {
                return index;
            }
        }
        return data >= 2 && isUnits(rows.get(data - 1)) && isWideEnough(rows.get(data - 2)) ? data - 2 : data - 1;
    }

    private boolean isWideEnough(Row row) {
        return row.width() > numeric[numeric.length - 1]
                && Arrays.stream(numeric).noneMatch(column -> Clock.isTimeOfDay(row.cell(column)));
    }

    /** As where every channel is missing, and only a marker is left. */
    private boolean isBlank(int index) {
        return Arrays.stream(numeric)
                .allMatch(column -> rows.get(index).cell(column).isEmpty());
    }

    private boolean holdsData(int index) {
        Row row = rows.get(index);
        int votes = Arrays.stream(numeric).map(column -> vote(row.cell(column))).sum();
        boolean anyNumber = Arrays.stream(numeric).anyMatch(column -> vote(row.cell(column)) > 0);
        return vote(row.cell(numeric[0])) >= 0
                && votes >= 0
                && (anyNumber || !row.cell(numeric[0]).isEmpty());
    }

    static boolean isUnits(Row row) {
        return row.cells().stream().allMatch(cell -> new Heading(cell).isOnlyUnit());
    }

    /** NumPy and gnuplot write the header as a comment. */
    static String name(Row header, int column) {
        String cell = header.cell(column);
        return CellText.read(column == 0 ? cell.replaceFirst("^[#%]\\s*(?=\\S)", "") : cell);
    }

    private static int vote(String cell) {
        if (Numbers.isNumber(cell) || Clock.isTimeOfDay(cell)) {
            return 1;
        }
        return Numbers.isMissing(cell) ? 0 : -1;
    }
}
