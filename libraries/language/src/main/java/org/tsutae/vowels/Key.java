package org.tsutae.vowels;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;

/**
 * What a patient gives of a word: the vowels of its first three morae in Japanese, the columns of its first three
 * letters in English. Past the end of the word the symbol is {@link #END}, so the first symbol never is, and only END
 * follows END.
 */
public record Key(Language language, List<String> symbols) {
    public static final String END = "END";
    public static final int LENGTH = 3;

    private static final List<String> VOWELS = List.of("A", "I", "U", "E", "O", END);
    private static final List<String> COLUMNS = List.of("1", "2", "3", "4", "5", END);
    private static final List<String> LETTERS = List.of("AFKPUZ", "BGLQV", "CHMRW", "DINSX", "EJOTY", "");
    private static final int MAX_TYPED_CHARACTERS = 60;
    private static final Pattern TYPED_SYMBOL = Pattern.compile("END|NN|[^\\s,、・;/()-]");

    /** Throws {@link IllegalArgumentException} if the symbols are no key of this language. */
    public Key {
        if (symbols.size() != LENGTH) {
            throw new IllegalArgumentException("A key has three symbols, not " + symbols.size() + ".");
        }
        symbols = symbols.stream().map(symbol -> canonical(language, symbol)).toList();
        if (symbols.get(0).equals(END)) {
            throw new IllegalArgumentException("A key cannot start with END.");
        }
        if (symbols.get(1).equals(END) && !symbols.get(2).equals(END)) {
            throw new IllegalArgumentException("Only END can follow END, not " + symbols.get(2) + ".");
        }
    }

    /**
     * Reads a key as people type it: {@code E,A,A}, {@code eaa}, {@code えああ}, {@code U A NN}, {@code O,A},
     * {@code 415}. Missing symbols are END.
     *
     * @throws IllegalArgumentException if it is no key of this language
     */
    public static Key parse(Language language, String typed) {
        if (typed.length() > MAX_TYPED_CHARACTERS) {
            throw new IllegalArgumentException("That is too long for a key. " + hint(language));
        }
        String folded = Normalizer.normalize(typed, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        List<String> symbols = TYPED_SYMBOL
                .matcher(folded)
                .results()
                .map(symbol -> canonical(language, symbol.group()))
                .toList();
        if (symbols.isEmpty()) {
            throw new IllegalArgumentException("The key is empty. " + hint(language));
        }
        return padded(language, symbols);
    }

    /**
     * The key of the word with this reading, which may be typed in any way that {@link Readings#normalise} takes.
     *
     * @throws IllegalArgumentException if it is no reading
     */
    public static Key of(Language language, String reading) {
        List<String> symbols = switch (language) {
            case JA -> Readings.vowels(reading);
            case EN ->
                Readings.normalise(language, reading)
                        .chars()
                        .limit(LENGTH)
                        .mapToObj(Key::column)
                        .toList();
        };
        return padded(language, symbols.subList(0, Math.min(LENGTH, symbols.size())));
    }

    /** The six symbols of a language in the order of the table, END last. */
    public static List<String> symbols(Language language) {
        return language == Language.JA ? VOWELS : COLUMNS;
    }

    /**
     * The letters in a column of the English table: {@code AFKPUZ} for 1, none for END.
     *
     * @throws IllegalArgumentException if there is no such column
     */
    public static String letters(String column) {
        return LETTERS.get(COLUMNS.indexOf(canonical(Language.EN, column)));
    }

    /**
     * At how many positions the keys differ. END is a symbol like any other.
     *
     * @throws IllegalArgumentException if the other key is of another language
     */
    public int differences(Key other) {
        if (other.language != language) {
            throw new IllegalArgumentException("The keys " + this + " and " + other + " are of different languages.");
        }
        int count = 0;
        for (int i = 0; i < LENGTH; i++) {
            if (!symbols.get(i).equals(other.symbols.get(i))) {
                count++;
            }
        }
        return count;
    }

    /**
     * This key with another symbol at a position from 1 to 3. END in second place also ends the third.
     *
     * @throws IllegalArgumentException for END in first place, or anything else after END
     */
    public Key with(int position, String symbol) {
        if (position < 1 || position > LENGTH) {
            throw new IllegalArgumentException("A key has positions 1 to 3, not " + position + ".");
        }
        var changed = new ArrayList<>(symbols);
        changed.set(position - 1, canonical(language, symbol));
        return padded(language, changed.get(position - 1).equals(END) ? changed.subList(0, position) : changed);
    }

    /** As {@link #parse} reads it: {@code E,A,A}. */
    @Override
    public String toString() {
        return String.join(",", symbols);
    }

    static Key padded(Language language, List<String> start) {
        var symbols = new ArrayList<>(start);
        while (symbols.size() < LENGTH) {
            symbols.add(END);
        }
        return new Key(language, symbols);
    }

    private static String column(int letter) {
        return COLUMNS.get((letter - 'a') % 5);
    }

    private static String canonical(Language language, String typed) {
        String symbol = switch (typed.toUpperCase(Locale.ROOT)) {
            case "A", "あ", "ア" -> "A";
            case "I", "い", "イ" -> "I";
            case "U", "う", "ウ" -> "U";
            case "E", "え", "エ" -> "E";
            case "O", "お", "オ", "N", "NN", "ん", "ン" -> "O";
            case END, "6", "終" -> END;
            default -> typed;
        };
        if (!symbols(language).contains(symbol)) {
            throw new IllegalArgumentException("\"" + typed + "\" cannot be part of a key. " + hint(language));
        }
        return symbol;
    }

    private static String hint(Language language) {
        return language == Language.JA
                ? "A Japanese key is up to three of A, I, U, E, O and END, such as E,A,A."
                : "An English key is up to three of the columns 1 to 5 and END, such as 4,1,5.";
    }
}
