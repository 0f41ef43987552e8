package org.tsutae.agent.commands;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.commandline.Output;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.vowels.Key;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "words",
        description = "List the words for three vowels or columns, best first.",
        footer = {
            "",
            "English columns: 1 AFKPUZ, 2 BGLQV, 3 CHMRW, 4 DINSX, 5 EJOTY.",
            "Example: tsutae words --lang ja E,A,A --topic animal"
        })
final class WordsCommand implements Runnable {
    @Option(names = "--lang", required = true, paramLabel = "ja|en", description = "The language of the word.")
    private String languageCode;

    @Parameters(
            arity = "1..*",
            paramLabel = "KEY",
            description = "Such as E,A,A or O,A,END in Japanese, 4,1,5 in English.")
    private List<String> typedKey;

    @Option(
            names = "--topic",
            paramLabel = "T",
            completionCandidates = TopicIds.class,
            description = "Keep only the words of one topic: ${COMPLETION-CANDIDATES}.")
    private @Nullable String topicName;

    @Option(names = "--near", description = "Add the words that are one vowel or column off.")
    private boolean near;

    @Mixin
    private Output output;

    record Result(String key, List<Candidate> words) {}

    record Candidate(String word, String reading, String key, List<String> topics) {}

    @Override
    public void run() {
        Language language = Language.of(languageCode);
        Key key = Key.parse(language, String.join(" ", typedKey));
        Topic topic = topicName == null ? null : Topic.of(topicName);
        Dictionary dictionary = Dictionary.builtIn(language);
        List<Word> exact = topic == null ? dictionary.lookUp(key) : dictionary.lookUp(key, topic);
        var oneOff = new ArrayList<Word>();
        if (near) {
            oneOff.addAll(topic == null ? dictionary.oneOff(key) : dictionary.oneOff(key, topic));
        }
        List<Candidate> candidates = Stream.concat(exact.stream(), oneOff.stream())
                .map(word -> candidate(language, word))
                .toList();
        String about = topic == null ? "" : " (" + topic.id() + ")";
        output.print(new Result(key.toString(), candidates), () -> forPeople(key, about, exact, oneOff));
    }

    private static Candidate candidate(Language language, Word word) {
        List<String> topics = word.topics().stream().map(Topic::id).toList();
        return new Candidate(
                word.text(), word.reading(), Key.of(language, word.reading()).toString(), topics);
    }

    private String forPeople(Key key, String about, List<Word> exact, List<Word> oneOff) {
        var lines = new ArrayList<String>();
        lines.add(count(exact) + " for " + key + about);
        exact.forEach(word -> lines.add("  " + spelled(key.language(), word)));
        if (near) {
            lines.add(count(oneOff) + " one off");
            oneOff.forEach(word ->
                    lines.add("  " + spelled(key.language(), word) + "  " + Key.of(key.language(), word.reading())));
        } else if (exact.isEmpty()) {
            lines.add("Add --near for the words that are one off.");
        }
        return String.join(System.lineSeparator(), lines);
    }

    private static String count(List<Word> words) {
        return words.size() + (words.size() == 1 ? " word" : " words");
    }

    private static String spelled(Language language, Word word) {
        return language == Language.JA
                ? String.join("  ", word.text(), word.reading(), Readings.romaji(word.reading()))
                : word.text();
    }

    static final class TopicIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Topic.values()).map(Topic::id).iterator();
        }
    }
}
