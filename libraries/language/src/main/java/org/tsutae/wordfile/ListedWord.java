package org.tsutae.wordfile;

import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

/** A word of a list that may hold both languages. Its reading is normalised. */
public record ListedWord(Language language, Word word) {

    /** What makes two words the same one, whatever their weights and topics. */
    public record Identity(Language language, String text, String reading) {}

    public Identity identity() {
        return new Identity(language, word.text(), word.reading());
    }
}
