package org.tsutae.guided;

import java.util.List;
import java.util.stream.Stream;
import org.tsutae.language.Mora;

/** What a question can be about. All but the last two are about one position of a word. */
public enum Aspect {
    VOWEL(ended(List.of("A", "I", "U", "E", "O"))),
    ROW(ended(Mora.ROWS)),
    KANA(ended(Mora.USUAL)),
    /** What follows a mora. The empty value is nothing. */
    MARK(List.of("ー", "っ", "")),
    LETTER(ended(List.of("abcdefghijklmnopqrstuvwxyz".split("")))),
    WORD(List.of()),
    OPTION(List.of());

    /** The value past a word's end. */
    public static final String END = "END";

    @SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
    private final List<String> choices;

    Aspect(List<String> choices) {
        this.choices = choices;
    }

    /** The value that a normalised reading has at a position counted from 1. For a word or an option, that is itself. */
    public String of(String reading, int position) {
        return switch (this) {
            case WORD, OPTION -> reading;
            case LETTER -> position > reading.length() ? END : reading.substring(position - 1, position);
            case VOWEL, ROW, KANA, MARK -> of(Mora.in(reading), position);
        };
    }

    String of(List<Mora> morae, int position) {
        return position > morae.size() ? pastTheEnd() : of(morae.get(position - 1));
    }

    /** The values that can be asked about. The last is the one past a word's end. */
    List<String> choices() {
        return choices;
    }

    /** The finer aspect whose value settles this one's. */
    Aspect finest() {
        return this == VOWEL || this == ROW ? KANA : this;
    }

    /** This aspect's value, given that of the {@link #finest}. */
    String ofFinest(String value) {
        return finest() == this || value.equals(END) ? value : of(new Mora(value, ""));
    }

    private String pastTheEnd() {
        return choices.get(choices.size() - 1);
    }

    private String of(Mora mora) {
        return switch (this) {
            case VOWEL -> mora.vowel();
            case ROW -> mora.row();
            case MARK -> mora.mark();
            default -> mora.kana();
        };
    }

    private static List<String> ended(List<String> values) {
        return Stream.concat(values.stream(), Stream.of(END)).toList();
    }
}
