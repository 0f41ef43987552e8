package org.tsutae.wordfile;

import java.util.List;

/** The cells of a row, and the line or row number at which a person would look for it. */
public record TableRow(long line, List<String> cells) {

    public TableRow {
        if (cells.size() > WordTable.MAX_COLUMNS) {
            throw new UnreadableFile(UnreadableFile.Reason.TOO_MANY_COLUMNS, WordTable.MAX_COLUMNS);
        }
        int end = cells.size();
        while (end > 0 && Cells.trim(cells.get(end - 1)).isEmpty()) {
            end--;
        }
        cells = cells.subList(0, end).stream().map(Cells::trim).toList();
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }
}
