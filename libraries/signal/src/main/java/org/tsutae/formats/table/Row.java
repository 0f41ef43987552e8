package org.tsutae.formats.table;

import java.util.List;

/** The cells of a row without the spaces around them, and the line at which a person would look for it. */
record Row(long line, List<String> cells) {
    /** Empty past the end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Without the empty cells at the end, with which spreadsheets fill every row up to the widest. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    boolean isComment() {
        return cell(0).startsWith("#") && !Numbers.isMissing(cell(0));
    }
}
