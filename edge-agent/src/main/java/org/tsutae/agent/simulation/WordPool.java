package org.tsutae.agent.simulation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

/**
 * Equally likely words to simulate with.
 *
 * @param others real readings that the dictionary lacks
 */
public record WordPool(Dictionary dictionary, List<String> others) {
    private static final int OTHERS = 1000;

    /** The built-in animals, and then the commonest other words, with one word for each reading. */
    public static WordPool of(Language language, int size) {
        Map<String, Word> byReading = new LinkedHashMap<>();
        Dictionary.builtIn(language).words().stream()
                .sorted(Comparator.comparing(word -> !word.topics().contains(Topic.ANIMAL)))
                .forEach(word ->
                        byReading.putIfAbsent(word.reading(), new Word(word.text(), word.reading(), 1, Set.of())));
        List<Word> words = List.copyOf(byReading.values());
        if (size < 1 || size >= words.size()) {
            throw new IllegalArgumentException(
                    "The size must be from 1 to " + (words.size() - 1) + " words, not " + size);
        }
        return new WordPool(
                Dictionary.of(language, words.subList(0, size)),
                words.stream().skip(size).limit(OTHERS).map(Word::reading).toList());
    }

    public String listed(RandomGenerator random) {
        return dictionary.words().get(random.nextInt(dictionary.size())).reading();
    }

    public String unlisted(RandomGenerator random) {
        return others.get(random.nextInt(others.size()));
    }
}
