package org.tsutae.wordfile;

/** A file from which no word can be taken. */
public final class UnreadableFile extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        EMPTY("The file is empty."),
        NOT_TEXT("The file is not a table of text. Save it as CSV."),
        NO_HEADER("No row names the columns. Put \"word\" and \"reading\" above the words."),
        COLUMN_TWICE("The header names the column \"%s\" twice."),
        OPEN_QUOTE("A quotation mark on line %s is never closed."),
        TOO_MANY_BYTES("A file may be at most %s MB."),
        TOO_MANY_ROWS("A file may have at most %s rows."),
        TOO_MANY_COLUMNS("A file may have at most %s columns.");

        private final String explanation;

        Reason(String explanation) {
            this.explanation = explanation;
        }
    }

    private final Reason reason;
    private final String detail;

    public UnreadableFile(Reason reason, Object detail) {
        super(reason.explanation.formatted(detail));
        this.reason = reason;
        this.detail = detail.toString();
    }

    UnreadableFile(Reason reason) {
        this(reason, "");
    }

    public Reason reason() {
        return reason;
    }

    /** The line, column or limit that the message names. */
    public String detail() {
        return detail;
    }
}
