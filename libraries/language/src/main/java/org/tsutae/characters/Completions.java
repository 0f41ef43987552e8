package org.tsutae.characters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Likely ways to end the word that is being typed. None is offered before the patient has begun a word. */
public final class Completions {
    private static final double LEAST_PROBABILITY = 0.1;
    private static final int LONGEST = 14;

    /** Kana has no spaces, so a word is taken to end where no next kana is this likely. */
    private static final double WITHIN_A_WORD = 0.5;

    private Completions() {}

    /** The symbols that remain, with their probability. */
    public record Completion(String rest, double probability) {}

    /** Those that save a selection, the likeliest first. */
    public static List<Completion> of(CharacterModel model, String typed) {
        List<Completion> found = new ArrayList<>();
        if (!typed.isEmpty() && !typed.endsWith("_")) {
            follow(model, typed, new Completion("", 1), found);
        }
        return found.stream()
                .filter(completion -> completion.rest().length() > 1)
                .sorted(Comparator.comparingDouble(Completion::probability).reversed())
                .toList();
    }

    private static void follow(CharacterModel model, String typed, Completion sofar, List<Completion> found) {
        String symbols = model.alphabet().symbols();
        double[] next = model.next(typed + sofar.rest());
        int stop = symbols.indexOf('。');
        boolean kanaEnd = stop >= 0
                && sofar.rest().length() > 1
                && IntStream.range(0, next.length).allMatch(i -> i == stop || next[i] < WITHIN_A_WORD);
        if (sofar.rest().endsWith("_") || kanaEnd) {
            found.add(sofar);
            return;
        }
        for (int i = 0; i < next.length && sofar.rest().length() < LONGEST; i++) {
            double probability = sofar.probability() * next[i];
            if (i != stop && probability >= LEAST_PROBABILITY) {
                follow(model, typed, new Completion(sofar.rest() + symbols.charAt(i), probability), found);
            }
        }
    }
}
