package org.tsutae.spelling;

import java.util.List;
import java.util.stream.Stream;
import org.tsutae.characters.Alphabet;

/** Which stimulus stands for which key, and how fast the stimuli come. */
public enum Keyboard {
    /** Halder's table: a spoken syllable picks the column, then another the row. */
    AUDITORY(Alphabet.KANA, 0.375, 8),
    /** Oken's: one symbol after another in the middle of the screen. */
    RSVP(Alphabet.LETTERS, 0.4, 2);

    public static final String DELETE = "<";

    /** These stand for completions. A whole word among letters would stand out, and evoke a response by itself. */
    public static final List<String> COMPLETION_KEYS = List.of("1", "2");

    /** From left to right, in the table and in the ears. The last is heard only when it holds a completion. */
    public static final List<String> COLUMN_SOUNDS =
            List.of("wa", "ra", "ya", "ma", "ha", "na", "ta", "sa", "ka", "a", "pa");

    public static final List<String> ROW_SOUNDS = List.of("ka", "ki", "ku", "ke", "ko");

    public static final List<String> SOUNDS = Stream.concat(COLUMN_SOUNDS.stream(), ROW_SOUNDS.stream())
            .distinct()
            .toList();

    private static final double BLOCK_PAUSE_SECONDS = 1;

    private static final String TABLE = "わ<ん。をらりるれろや゛ゆ小よまみむめもはひふへほなにぬねのたちつてとさしすせそかきくけこあいうえお12";
    private static final double READING_SECONDS = 1;

    private final Alphabet alphabet;
    private final double onsetSeconds;
    private final double selectionPauseSeconds;

    Keyboard(Alphabet alphabet, double onsetSeconds, double selectionPauseSeconds) {
        this.alphabet = alphabet;
        this.onsetSeconds = onsetSeconds;
        this.selectionPauseSeconds = selectionPauseSeconds;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** From one onset to the next. */
    public double onsetSeconds() {
        return onsetSeconds;
    }

    /** The pause before a block. That before a selection's first is long enough to take in what is on offer. */
    public double pauseSeconds(boolean first, boolean completions) {
        return first
                ? selectionPauseSeconds + (completions && this == RSVP ? READING_SECONDS : 0)
                : BLOCK_PAUSE_SECONDS;
    }

    public int steps() {
        return this == AUDITORY ? 2 : 1;
    }

    /** Without the completions. */
    public List<String> keys() {
        return (alphabet.symbols() + DELETE)
                .chars()
                .mapToObj(Character::toString)
                .toList();
    }

    /** The one to attend to at this step, counted from 0. */
    public String stimulus(String key, int step) {
        if (this == RSVP) {
            return key;
        }
        int place = TABLE.indexOf(key);
        return step == 0 ? COLUMN_SOUNDS.get(place / ROW_SOUNDS.size()) : ROW_SOUNDS.get(place % ROW_SOUNDS.size());
    }

    /** The key in the auditory table at this column and row, or nothing. */
    public static String cell(int column, int row) {
        int place = column * ROW_SOUNDS.size() + row;
        return place < TABLE.length() ? TABLE.substring(place, place + 1) : "";
    }
}
