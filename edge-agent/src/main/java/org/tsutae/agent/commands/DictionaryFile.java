package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.CsvWords;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;
import org.tsutae.wordfile.WordTable;

/** Reads a dictionary that stands in for the built-in one. */
final class DictionaryFile {
    private DictionaryFile() {}

    /** One bad row refuses the file: left out, it could be the very word that the patient means. */
    static Dictionary read(Path file, Language language, Consumer<String> notes) {
        CsvWords words = UserFile.read(file, CsvWords.MAX_MEGABYTES, bytes -> CsvWords.read(bytes, language));
        SortedMap<Long, ListedWord> byLine = new TreeMap<>();
        words.table().good().forEach(row -> byLine.put(row.line(), row.listed()));
        for (WordTable.BadRow row : words.table().bad()) {
            // A topic only favours words, so one that we lack is no reason to refuse.
            TypedWord typed = row.typed();
            try {
                if (row.cause().fault() != BadWord.Fault.TOPIC) {
                    throw row.cause();
                }
                byLine.put(
                        row.line(),
                        new TypedWord(typed.text(), typed.reading(), typed.weight(), "", typed.language())
                                .check(language));
            } catch (BadWord cause) {
                throw new IllegalArgumentException(file + ", line " + row.line() + ": " + cause.getMessage(), cause);
            }
        }
        words.table().bad().stream()
                .findFirst()
                .ifPresent(row -> notes.accept("Rows with an unknown topic, such as \""
                        + row.cause().value() + "\", are read without their topics."));
        List<Word> wanted = byLine.values().stream()
                .filter(listed -> listed.language() == language)
                .map(ListedWord::word)
                .distinct()
                .toList();
        if (wanted.isEmpty()) {
            throw new IllegalArgumentException(file + " has no word in the language " + language.code());
        }
        words.guessedCharset()
                .ifPresent(charset -> notes.accept("The dictionary is not Unicode, and was read as " + charset + "."));
        if (byLine.values().stream().anyMatch(listed -> listed.language() != language)) {
            notes.accept("The dictionary's words in the other language are left out.");
        }
        return Dictionary.of(language, wanted);
    }
}
