package org.tsutae.derivation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.dictionary.Topic;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;

/**
 * Reads one of our own lists. Entries are separated by commas, and are {@code text} or {@code text/reading}. A line
 * such as {@code [care body]} gives the topics of the entries below it, and {@code #} starts a comment line.
 */
final class OwnList {
    private OwnList() {}

    static List<Candidate> words(Language language, String name) {
        var words = new ArrayList<Candidate>();
        Set<Topic> topics = Set.of();
        for (String entry : entries(language, name)) {
            if (entry.startsWith("[")) {
                topics = Arrays.stream(entry.substring(1, entry.length() - 1).split(" "))
                        .filter(id -> !id.isEmpty())
                        .map(Topic::of)
                        .collect(Collectors.toSet());
            } else {
                String[] parts = entry.split("/", 2);
                words.add(new Candidate(parts[0], Readings.normalise(language, parts[parts.length - 1]), 0, topics));
            }
        }
        return words;
    }

    static List<String> entries(Language language, String name) {
        return Resources.lines(language.code() + "-" + name + ".txt").stream()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split(",")))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }
}
