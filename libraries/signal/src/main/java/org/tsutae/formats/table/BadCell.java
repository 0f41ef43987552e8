package org.tsutae.formats.table;

/** A cell that cannot be read. Its message completes "line 7: …". */
final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadCell(String message) {
        super(message, null, false, false);
    }
}
