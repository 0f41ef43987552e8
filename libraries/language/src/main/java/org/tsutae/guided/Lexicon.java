package org.tsutae.guided;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Mora;

/** The readings that a search starts from, with their prior. Homophones are one reading. It is safe to share. */
public final class Lexicon {
    /** Topics are noisy, so the words of one get this much of the prior on top of their own, and the rest remain. */
    private static final double TOPIC_SHARE = 0.5;

    private record Place(Aspect aspect, int position) {}

    private final Language language;
    private final Map<String, List<Word>> forms;
    private final List<String> readings;
    private final List<List<Mora>> morae;
    private final double[] prior;
    private final Map<Place, int[]> values = new ConcurrentHashMap<>();

    private @Nullable SpellingPrior spelling;

    private Lexicon(Language language, Map<String, List<Word>> forms, @Nullable Topic topic) {
        this.language = language;
        this.forms = forms;
        this.readings = List.copyOf(forms.keySet());
        this.morae = language == Language.JA ? readings.stream().map(Mora::in).toList() : List.of();
        double[] all = shares(word -> true);
        double[] onTopic = shares(word -> topic != null && word.topics().contains(topic));
        double boost = Arrays.stream(onTopic).anyMatch(share -> share > 0) ? TOPIC_SHARE : 0;
        this.prior = new double[all.length];
        Arrays.setAll(prior, i -> (1 - boost) * all[i] + boost * onTopic[i]);
    }

    /** Throws {@link IllegalArgumentException} if the dictionary is empty. */
    public static Lexicon of(Dictionary dictionary, @Nullable Topic topic) {
        if (dictionary.size() == 0) {
            throw new IllegalArgumentException("The dictionary has no words.");
        }
        return new Lexicon(
                dictionary.language(),
                dictionary.words().stream()
                        .collect(Collectors.groupingBy(Word::reading, LinkedHashMap::new, Collectors.toList())),
                topic);
    }

    public Language language() {
        return language;
    }

    public List<String> readings() {
        return readings;
    }

    /** The ways of writing a reading, likeliest first; none if it is not listed. */
    public List<String> writtenForms(String reading) {
        return forms.getOrDefault(reading, List.of()).stream()
                .map(Word::text)
                .distinct()
                .toList();
    }

    /** The one way of writing a reading, or else the reading itself: いたい is both "it hurts" and "corpse". */
    public String written(String reading) {
        List<String> written = writtenForms(reading);
        return written.size() == 1 ? written.get(0) : reading;
    }

    boolean lists(String reading) {
        return forms.containsKey(reading);
    }

    synchronized SpellingPrior spelling() {
        if (spelling == null) {
            spelling = new SpellingPrior(this);
        }
        return spelling;
    }

    double[] prior() {
        return prior.clone();
    }

    /** For each reading, where its value stands among the aspect's choices; −1 for a mora that is not among them. */
    int[] values(Aspect aspect, int position) {
        return values.computeIfAbsent(new Place(aspect, position), place -> {
            Map<String, Integer> places = new HashMap<>();
            aspect.choices().forEach(choice -> places.put(choice, places.size()));
            return IntStream.range(0, readings.size())
                    .mapToObj(i -> aspect == Aspect.LETTER
                            ? aspect.of(readings.get(i), position)
                            : aspect.of(morae.get(i), position))
                    .mapToInt(value -> places.getOrDefault(value, -1))
                    .toArray();
        });
    }

    private double[] shares(Predicate<Word> counted) {
        double[] weights = forms.values().stream()
                .mapToDouble(words ->
                        words.stream().filter(counted).mapToDouble(Word::weight).sum())
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> total > 0 ? weight / total : 0)
                .toArray();
    }
}
