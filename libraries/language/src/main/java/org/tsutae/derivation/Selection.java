package org.tsutae.derivation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

/** Chooses the words of a list and weighs them, in the same way for each language. */
final class Selection {
    private static final int SIZE = 20_000;
    /** Every care word weighs at least as much as the word of this rank. */
    private static final int CARE_RANK = 150;
    /** The frequency at which a word of our own lists starts, when the sources rank it lower or lack it. */
    private static final int OWN_WORD_RANK = 1500;
    /** No weight passes that of this rank: the commonest words of a text are seldom a message on their own. */
    private static final int CEILING_RANK = 150;
    /** A family asks about these far more often than the web writes about them. */
    private static final Set<Topic> FAVOURED = Set.of(Topic.ANIMAL, Topic.PLANT, Topic.FOOD, Topic.CLOTHING);

    private static final double FAVOUR = 2;

    private Selection() {}

    static List<Word> of(Language language, List<Candidate> derived) {
        Set<String> leftOut = Set.copyOf(OwnList.entries(language, "left-out"));
        Map<String, Candidate> candidates = new HashMap<>();
        derived.stream()
                .filter(word -> !leftOut.contains(word.text()) && !leftOut.contains(word.id()))
                .forEach(word -> candidates.merge(word.id(), word, Candidate::merge));
        List<Double> byRank = candidates.values().stream()
                .map(Candidate::frequency)
                .sorted(Comparator.reverseOrder())
                .toList();

        List<Candidate> care = OwnList.words(language, "care");
        for (Candidate own : Stream.concat(care.stream(), OwnList.words(language, "everyday").stream())
                .toList()) {
            var word = new Candidate(own.text(), own.reading(), byRank.get(OWN_WORD_RANK), own.topics());
            candidates.merge(word.id(), word, Candidate::merge);
        }

        Set<String> careIds = care.stream().map(Candidate::id).collect(Collectors.toSet());
        double careBonus = flattened(byRank.get(CARE_RANK), byRank);
        return candidates.values().stream()
                .map(word -> {
                    double favour = Collections.disjoint(word.topics(), FAVOURED) ? 1 : FAVOUR;
                    double weight = flattened(favour * word.frequency(), byRank)
                            + (careIds.contains(word.id()) ? careBonus : 0);
                    return new Word(word.text(), word.reading(), weight, word.topics());
                })
                .sorted(Comparator.comparingDouble(Word::weight)
                        .reversed()
                        .thenComparing(Word::reading)
                        .thenComparing(Word::text))
                .limit(SIZE)
                .toList();
    }

    /** The square root of the frequency, bent under a ceiling, and about 1 for the last word kept. */
    private static double flattened(double frequency, List<Double> byRank) {
        double bent = 1 / (1 / frequency + 1 / byRank.get(CEILING_RANK));
        return Math.sqrt(bent / byRank.get(SIZE));
    }
}
