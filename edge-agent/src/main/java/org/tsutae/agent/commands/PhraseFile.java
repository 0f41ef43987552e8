package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.tsutae.characters.Alphabet;
import org.tsutae.wordfile.DecodedText;
import org.tsutae.wordfile.UnreadableFile;

/** Reads one phrase a line, folded to a keyboard's symbols. */
final class PhraseFile {
    private static final int MOST_MEGABYTES = 4;

    private PhraseFile() {}

    static List<String> read(Path file, Alphabet alphabet, Consumer<String> warnings) {
        DecodedText decoded = UserFile.read(file, MOST_MEGABYTES, bytes -> {
            if (bytes.length > MOST_MEGABYTES << 20) {
                throw new IllegalArgumentException(file + " is larger than " + MOST_MEGABYTES + " MB");
            }
            try {
                return DecodedText.of(bytes);
            } catch (UnreadableFile e) {
                throw new IllegalArgumentException(file + " is not plain text", e);
            }
        });
        List<String> lines = decoded.text().lines().toList();
        List<String> phrases = lines.stream()
                .map(alphabet::fold)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
        if (phrases.isEmpty()) {
            throw new IllegalArgumentException(
                    file + " has no " + (alphabet == Alphabet.KANA ? "kana" : "letters from a to z"));
        }
        if (decoded.guessed()) {
            warnings.accept("The text is not Unicode, and was read as " + decoded.charset() + ".");
        }
        long lossy = lines.stream().filter(alphabet::loses).count();
        if (lossy > 0) {
            warnings.accept("Characters that the keyboard lacks, such as digits or kanji, are left out of " + lossy
                    + (lossy == 1 ? " line." : " lines."));
        }
        return phrases;
    }
}
