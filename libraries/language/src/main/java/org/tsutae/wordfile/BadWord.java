package org.tsutae.wordfile;

/** One word that cannot be taken as it was typed. */
public final class BadWord extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public enum Fault {
        NO_WORD("the word is missing"),
        LONG_WORD("a word has at most " + TypedWord.MAX_CHARACTERS + " characters"),
        UNPRINTABLE("it holds a line break or a control character, or a quotation mark is not closed"),
        DAMAGED("some characters were lost: save the file as UTF-8"),
        NO_READING("the reading is missing"),
        JAPANESE_READING("a Japanese reading is up to 100 kana, or romaji"),
        ENGLISH_READING("an English reading is up to 100 of the letters a to z"),
        WEIGHT("a weight is a number from 1e-12 to 1e12"),
        AMBIGUOUS_WEIGHT("the mark may be for decimals or for thousands: write it like 1.2 or 1200"),
        TOPIC("there is no such topic"),
        LANGUAGE("the language is en or ja"),
        EXTRA_CELLS("the row has more cells than the header");

        private final String explanation;

        Fault(String explanation) {
            this.explanation = explanation;
        }
    }

    private final Fault fault;
    private final String value;

    BadWord(Fault fault, String value) {
        super((value.isEmpty() ? "" : "\"" + Cells.excerpt(value) + "\": ") + fault.explanation);
        this.fault = fault;
        this.value = Cells.excerpt(value);
    }

    public Fault fault() {
        return fault;
    }

    /** The beginning of the cell at fault, fit to show on one line. */
    public String value() {
        return value;
    }

    /** It says nothing about the program, and a file may give tens of thousands. */
    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
