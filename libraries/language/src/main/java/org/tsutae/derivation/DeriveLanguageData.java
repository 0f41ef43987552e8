package org.tsutae.derivation;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tsutae.characters.Alphabet;
import org.tsutae.characters.CharacterModel;
import org.tsutae.characters.Counts;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

/** The build step. Arguments: the module's folder, the folder to write to, and the file that marks it up to date. */
public final class DeriveLanguageData {
    private static final String VERSION_LINE = "tsutae-words\t1";

    private DeriveLanguageData() {}

    public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
        Path output = Path.of(args[1]);
        Path stamp = Path.of(args[2]);
        String fingerprint = fingerprint(Path.of(args[0]));
        if (Files.exists(stamp)
                && Files.readString(stamp).equals(fingerprint)
                && Arrays.stream(Language.values()).allMatch(language -> Files.exists(file(output, language)))) {
            return;
        }
        Files.deleteIfExists(stamp);
        Files.createDirectories(output.resolve("dictionary"));
        for (Language language : Language.values()) {
            List<Candidate> candidates = language == Language.JA ? JapaneseWords.derive() : EnglishWords.derive();
            List<Word> words = Selection.of(language, candidates);
            write(words, file(output, language));
            writeCounts(
                    Alphabet.of(language),
                    language == Language.JA ? KanaText.sentences(words) : EnglishText.sentences(),
                    Files.createDirectories(output.resolve("characters")));
        }
        SpokenSyllables.write(Files.createDirectories(output.resolve("syllables")));
        Files.writeString(stamp, fingerprint);
    }

    private static Path file(Path output, Language language) {
        return output.resolve("dictionary").resolve(language.code() + ".tsv");
    }

    private static void writeCounts(Alphabet alphabet, List<String> sentences, Path folder) throws IOException {
        try (var file = new DataOutputStream(
                new BufferedOutputStream(Files.newOutputStream(folder.resolve(CharacterModel.fileName(alphabet)))))) {
            Counts.in(alphabet, sentences).write(file);
        }
    }

    /** Covers the rules, our own lists and, through the pom, the versions of the sources. */
    private static String fingerprint(Path module) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(Files.readAllBytes(module.resolve("pom.xml")));
        try (Stream<Path> files = Files.walk(module.resolve("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                digest.update(Files.readAllBytes(file));
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void write(List<Word> words, Path file) throws IOException {
        var lines = new ArrayList<>(List.of(VERSION_LINE));
        for (Word word : words) {
            String topics = word.topics().stream().map(Topic::id).collect(Collectors.joining(" "));
            lines.add(
                    String.format(Locale.ROOT, "%s\t%s\t%.3f\t%s", word.text(), word.reading(), word.weight(), topics));
        }
        Files.writeString(file, String.join("\n", lines) + "\n");
    }
}
