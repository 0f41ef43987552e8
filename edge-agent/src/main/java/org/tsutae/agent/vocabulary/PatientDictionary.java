package org.tsutae.agent.vocabulary;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.sync.Vocabulary;
import org.tsutae.vowels.Key;

/** The built-in words together with {@link OurWords}, put together anew when those change. */
public final class PatientDictionary {
    private static final Logger LOG = LoggerFactory.getLogger(PatientDictionary.class);

    /** A weight of 1 is "like a common word", which is taken to be the built-in word of this rank. */
    private static final int COMMON_RANK = 100;

    private final OurWords words;
    private final Map<Language, Built> built = new EnumMap<>(Language.class);

    public PatientDictionary(OurWords words) {
        this.words = words;
    }

    public synchronized Dictionary in(Language language) {
        long generation = words.generation();
        List<OwnWord> own = words.own();
        Built last = built.get(language);
        if (last == null || last.generation() != generation || !last.own().equals(own)) {
            last = new Built(generation, own, builtInWith(language, added(language, own)));
            built.put(language, last);
        }
        return last.dictionary();
    }

    /** The words that the patient has beside the built-in ones. */
    public List<Word> added(Language language) {
        return added(language, words.own());
    }

    /** The weight of a common word among the built-in ones. */
    public static double commonWeight(Language language) {
        return Dictionary.builtIn(language).words().get(COMMON_RANK - 1).weight();
    }

    private List<Word> added(Language language, List<OwnWord> own) {
        double common = commonWeight(language);
        return Stream.concat(
                        own.stream()
                                .filter(word -> word.language() == language)
                                .map(word -> new Word(word.text(), word.reading(), common, Set.of())),
                        words.fromClinic().stream()
                                .filter(entry -> entry.language().equals(language.code()))
                                .flatMap(entry -> usable(language, entry, common).stream()))
                .toList();
    }

    public static Dictionary builtInWith(Language language, List<Word> added) {
        Dictionary builtIn = Dictionary.builtIn(language);
        if (added.isEmpty()) {
            return builtIn;
        }
        // Added words come first, because words of equal weight keep their order.
        Map<List<String>, Word> merged = new LinkedHashMap<>();
        Stream.concat(added.stream(), builtIn.words().stream())
                .forEach(word -> merged.merge(List.of(word.text(), word.reading()), word, PatientDictionary::join));
        return Dictionary.of(language, List.copyOf(merged.values()));
    }

    /** One word that this release cannot use must not cost the patient the others. */
    private static Optional<Word> usable(Language language, Vocabulary.Entry entry, double common) {
        try {
            String reading = Readings.normalise(language, entry.reading());
            Key.of(language, reading);
            Set<Topic> topics = EnumSet.allOf(Topic.class);
            topics.removeIf(topic -> !entry.topics().contains(topic.id()));
            String text =
                    entry.text().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
            return Optional.of(new Word(text, reading, entry.weight() * common, topics));
        } catch (IllegalArgumentException e) {
            LOG.warn("One of the clinic's words has no usable reading or weight, and is left out.");
            return Optional.empty();
        }
    }

    private static Word join(Word one, Word other) {
        return new Word(
                one.text(),
                one.reading(),
                Math.max(one.weight(), other.weight()),
                Stream.concat(one.topics().stream(), other.topics().stream()).collect(Collectors.toSet()));
    }

    private record Built(long generation, List<OwnWord> own, Dictionary dictionary) {}
}
