package org.tsutae.characters;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An interpolated Kneser–Ney model of symbols, which a patient's own phrases can be laid over. */
public final class CharacterModel {
    private static final Map<Alphabet, CharacterModel> BUILT_IN = new ConcurrentHashMap<>();

    /** Taken from a count of 0, 1, 2 and more: Chen and Goodman's usual values. */
    private static final List<Double> DISCOUNTS = List.of(0.0, 0.7, 1.1, 1.5);

    /** The built-in model weighs as much as this many of the patient's own uses of a context. */
    private static final double BUILT_IN_WEIGHT = 5;

    /** A few phrases say nothing of how common single symbols are. */
    private static final int SHORTEST_OWN_CONTEXT = 2;

    private final Alphabet alphabet;
    private final List<Counts> general;
    private final List<Counts> own;

    private CharacterModel(Alphabet alphabet, List<Counts> general, List<Counts> own) {
        this.alphabet = alphabet;
        this.general = general;
        this.own = own;
    }

    public static CharacterModel builtIn(Alphabet alphabet) {
        return BUILT_IN.computeIfAbsent(alphabet, CharacterModel::load);
    }

    public static String fileName(Alphabet alphabet) {
        return alphabet.name().toLowerCase(Locale.ROOT) + ".counts";
    }

    /** A model that also knows these folded phrases, in place of any before. This one stays as it is. */
    public CharacterModel learning(List<String> phrases) {
        return new CharacterModel(alphabet, general, byLength(alphabet, Counts.in(alphabet, phrases)));
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** The probability of each symbol after these, in the alphabet's order. None is 0. */
    public double[] next(String typed) {
        int symbols = alphabet.symbols().length();
        long context = 0;
        for (int i = Math.max(0, typed.length() - alphabet.order() + 1); i < typed.length(); i++) {
            context = Counts.extended(alphabet, context, typed.charAt(i));
        }
        double[] next = new double[symbols];
        Arrays.fill(next, 1.0 / symbols);
        for (int length = 0; length < general.size(); length++) {
            int[] counts = general.get(length).after(context % Counts.span(alphabet, length), symbols);
            double freed =
                    Arrays.stream(counts).mapToDouble(CharacterModel::discount).sum();
            blend(next, freed, i -> counts[i] - discount(counts[i]));
        }
        for (int length = SHORTEST_OWN_CONTEXT; length < own.size(); length++) {
            int[] counts = own.get(length).after(context % Counts.span(alphabet, length), symbols);
            blend(next, BUILT_IN_WEIGHT, i -> counts[i]);
        }
        return next;
    }

    /** The surprise of a whole folded phrase. */
    public double bits(String phrase) {
        double bits = 0;
        for (int i = 0; i < phrase.length(); i++) {
            String before = phrase.substring(Math.max(0, i - alphabet.order()), i);
            bits -= Math.log(next(before)[alphabet.symbols().indexOf(phrase.charAt(i))]) / Math.log(2);
        }
        return bits;
    }

    private static void blend(double[] next, double weight, IntToDoubleFunction counts) {
        double total =
                weight + IntStream.range(0, next.length).mapToDouble(counts).sum();
        if (total > 0) {
            Arrays.setAll(next, i -> (counts.applyAsDouble(i) + weight * next[i]) / total);
        }
    }

    private static double discount(int count) {
        return DISCOUNTS.get(Math.min(count, DISCOUNTS.size() - 1));
    }

    /** By the length of their context, from 0. */
    private static List<Counts> byLength(Alphabet alphabet, Counts longest) {
        List<Counts> all = new ArrayList<>(List.of(longest));
        for (int length = alphabet.order() - 1; length > 0; length--) {
            all.add(0, all.get(0).shorter(Counts.span(alphabet, length)));
        }
        return all;
    }

    private static CharacterModel load(Alphabet alphabet) {
        try (InputStream file = CharacterModel.class.getResourceAsStream(fileName(alphabet))) {
            if (file == null) {
                throw new IOException("it is missing: build again with Maven");
            }
            Counts longest = Counts.read(new DataInputStream(new BufferedInputStream(file)));
            return new CharacterModel(alphabet, byLength(alphabet, longest), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the character model " + fileName(alphabet), e);
        }
    }
}
