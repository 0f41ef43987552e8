package org.tsutae.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.language.Language;

/** Reads a built-in word list: a version line, then text, reading, weight and topics, separated by tabs. */
final class WordListFile {
    private static final String VERSION_LINE = "tsutae-words\t1";

    private WordListFile() {}

    static List<Word> builtIn(Language language) {
        String name = language.code() + ".tsv";
        try (InputStream file = WordListFile.class.getResourceAsStream(name)) {
            if (file == null) {
                throw new IllegalStateException("The word list " + name + " is missing: build again with Maven.");
            }
            return read(new BufferedReader(new InputStreamReader(file, UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the word list " + name, e);
        }
    }

    static List<Word> read(BufferedReader lines) throws IOException {
        String version = lines.readLine();
        if (!VERSION_LINE.equals(version)) {
            throw new IllegalStateException("The word list is of an unknown format: " + version);
        }
        var topicSets = new HashMap<>(Map.of("", Set.<Topic>of()));
        return lines.lines().map(line -> word(line, topicSets)).toList();
    }

    private static Word word(String line, Map<String, Set<Topic>> topicSets) {
        String[] fields = line.split("\t", -1);
        String reading = fields[1].equals(fields[0]) ? fields[0] : fields[1];
        Set<Topic> topics = topicSets.computeIfAbsent(
                fields[3], ids -> Arrays.stream(ids.split(" ")).map(Topic::of).collect(Collectors.toSet()));
        return new Word(fields[0], reading, Double.parseDouble(fields[2]), topics);
    }
}
