package org.tsutae.spelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tsutae.characters.CharacterModel;
import org.tsutae.characters.Completions;

/**
 * The keys of one selection.
 *
 * @param prior how likely each is before any stimulus, in a fixed order
 * @param completions what the {@link Keyboard#COMPLETION_KEYS} would type
 */
public record Offer(Keyboard keyboard, Map<String, Double> prior, List<String> completions) {
    private static final double DELETE_FLOOR = 0.05;

    /** A second space finishes a text, which the model has never seen. */
    private static final double FINISH_FLOOR = 0.1;

    /** Spread over all keys, so that a name or a rare word stays within reach. */
    private static final double EVEN_SHARE = 0.05;

    /** Not everyone who means a word that is on offer takes the offer. */
    private static final double UPTAKE = 0.7;

    /** With no language model. */
    public static Offer even(Keyboard keyboard) {
        Map<String, Double> prior = new LinkedHashMap<>();
        keyboard.keys().forEach(key -> prior.put(key, 1.0 / keyboard.keys().size()));
        return new Offer(keyboard, prior, List.of());
    }

    /** What the model expects after these symbols. */
    public static Offer after(Keyboard keyboard, CharacterModel model, String typed, boolean completing) {
        double[] next = model.next(typed);
        List<String> keys = keyboard.keys();
        Map<String, Double> prior = new LinkedHashMap<>();
        for (int i = 0; i < next.length; i++) {
            prior.put(keys.get(i), next[i]);
        }
        List<String> completions = new ArrayList<>();
        for (Completions.Completion completion :
                completing ? Completions.of(model, typed) : List.<Completions.Completion>of()) {
            if (completions.size() < Keyboard.COMPLETION_KEYS.size()) {
                double share = UPTAKE * completion.probability();
                prior.merge(completion.rest().substring(0, 1), -share, Double::sum);
                prior.put(Keyboard.COMPLETION_KEYS.get(completions.size()), share);
                completions.add(completion.rest());
            }
        }
        prior.replaceAll((key, probability) -> (1 - EVEN_SHARE) * probability + EVEN_SHARE / prior.size());
        if (typed.endsWith("_")) {
            reserve(prior, "_", FINISH_FLOOR);
        }
        reserve(prior, Keyboard.DELETE, DELETE_FLOOR);
        return new Offer(keyboard, prior, List.copyOf(completions));
    }

    /** The symbols that this key adds, or {@link Keyboard#DELETE}. */
    public String typedBy(String key) {
        int place = Keyboard.COMPLETION_KEYS.indexOf(key);
        return place < 0 ? key : completions.get(place);
    }

    /** The quickest key from these symbols towards those, which they must not equal. */
    public String towards(String typed, String wanted) {
        if (!wanted.startsWith(typed) || wanted.equals(typed)) {
            return Keyboard.DELETE;
        }
        return IntStream.range(0, completions.size())
                .filter(i -> wanted.startsWith(typed + completions.get(i)))
                .mapToObj(Keyboard.COMPLETION_KEYS::get)
                .findFirst()
                .orElse(wanted.substring(typed.length(), typed.length() + 1));
    }

    /** Every one that stands for a key at this step. */
    public List<String> stimuli(int step) {
        return prior.keySet().stream()
                .map(key -> keyboard.stimulus(key, step))
                .distinct()
                .toList();
    }

    private static void reserve(Map<String, Double> prior, String key, double share) {
        prior.replaceAll((any, probability) -> (1 - share) * probability);
        prior.merge(key, share, Double::sum);
    }
}
