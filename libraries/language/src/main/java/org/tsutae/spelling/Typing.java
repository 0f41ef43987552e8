package org.tsutae.spelling;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text as it is typed. Delete takes back a whole selection, so one undoes a completion.
 *
 * @param erased how many symbols were typed and then deleted
 */
public record Typing(List<String> pieces, int erased) {
    public static final int MOST_SYMBOLS = 300;

    public static Typing of(String symbols) {
        return new Typing(symbols.chars().mapToObj(Character::toString).toList(), 0);
    }

    /** After these symbols, or {@link Keyboard#DELETE}. */
    public Typing then(String typed) {
        if (!typed.equals(Keyboard.DELETE)) {
            return new Typing(Stream.concat(pieces.stream(), Stream.of(typed)).toList(), erased);
        }
        int last = pieces.size() - 1;
        return last < 0
                ? this
                : new Typing(pieces.subList(0, last), erased + pieces.get(last).length());
    }

    public String symbols() {
        return String.join("", pieces);
    }

    /** How many of its symbols stand where the wanted text has them. */
    public int rightIn(String wanted) {
        String symbols = symbols();
        return (int) IntStream.range(0, Math.min(symbols.length(), wanted.length()))
                .filter(i -> symbols.charAt(i) == wanted.charAt(i))
                .count();
    }
}
