package org.tsutae.wordfile;

import java.nio.charset.Charset;
import java.util.Optional;
import org.tsutae.language.Language;

/**
 * A word list saved as CSV or TSV.
 *
 * @param guessedCharset the code page that it was taken to be in, if it is not Unicode
 */
public record CsvWords(WordTable table, Optional<Charset> guessedCharset) {
    public static final int MAX_MEGABYTES = 10;

    /**
     * Reads a whole file.
     *
     * @param usual the language of a word that states none, and has no kana or kanji
     * @throws UnreadableFile if no row can be read, or the file is past a limit
     */
    public static CsvWords read(byte[] file, Language usual) {
        if (file.length > MAX_MEGABYTES << 20) {
            throw new UnreadableFile(UnreadableFile.Reason.TOO_MANY_BYTES, MAX_MEGABYTES);
        }
        DecodedText decoded = DecodedText.of(file);
        char separator = Separator.of(decoded.text());

        WordTable table = WordTable.of(CsvRows.all(decoded.text(), separator), usual, separator == ';');
        return new CsvWords(table, decoded.guessed() ? Optional.of(decoded.charset()) : Optional.empty());
    }
}
