package org.tsutae.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.tsutae.recording.RecordingException;

/** The first rows of a table, as one separator would part them. */
record Beginning(char separator, List<Row> rows) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', Rows.SPACES);
    private static final int MAX_ROWS = 400;
    private static final int MAX_CELLS = 100_000;
    private static final int MAX_CHARACTERS = 4 << 20;

    /**
     * One for each separator that gives any row, the most usual first.
     *
     * @throws RecordingException if none does
     */
    static List<Beginning> of(TextFile file) {
        List<Beginning> beginnings = new ArrayList<>();
        RecordingException problem = new RecordingException("the file is empty but for spaces");
        for (char separator : SEPARATORS) {
            List<Row> first = new ArrayList<>();
            try {
                collect(new Rows(file, separator, share -> {}), first);
            } catch (RecordingException endless) {
                // With the wrong separator, a quotation mark may seem to open a cell that never ends.
                problem = endless;
            }
            if (!first.isEmpty()) {
                beginnings.add(new Beginning(separator, first));
            }
        }
        if (beginnings.isEmpty()) {
            throw problem;
        }
        return beginnings;
    }

    private static void collect(Rows rows, List<Row> first) {
        long cells = 0;
        long characters = 0;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            first.add(row);
            cells += row.cells().size();
            characters += row.cells().stream().mapToInt(String::length).sum();
            if (first.size() == MAX_ROWS || cells > MAX_CELLS || characters > MAX_CHARACTERS) {
                return;
            }
        }
    }
}
