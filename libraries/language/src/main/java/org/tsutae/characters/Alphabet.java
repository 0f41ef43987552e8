package org.tsutae.characters;

import java.text.Normalizer;
import java.util.Locale;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;

/** The symbols that a speller types, one character each. */
public enum Alphabet {
    LETTERS("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", 6),
    /** ゛ voices the kana before it, and a second turns ば into ぱ. 小 makes it small. */
    KANA("あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん゛小。", 5);

    private static final String SMALL = "ぁぃぅぇぉっゃゅょゎ";
    private static final String LARGE = "あいうえおつやゆよわ";
    private static final char VOICED = 0x3099;
    private static final char HALF_VOICED = 0x309A;

    private final String symbols;
    private final int order;

    Alphabet(String symbols, int order) {
        this.symbols = symbols;
        this.order = order;
    }

    public static Alphabet of(Language language) {
        return language == Language.JA ? KANA : LETTERS;
    }

    public String symbols() {
        return symbols;
    }

    /** A symbol's probability depends on one fewer before it. */
    public int order() {
        return order;
    }

    /** What the patient types to finish a text. */
    public String ending() {
        return this == KANA ? "。" : "__";
    }

    /** The symbols that spell this text, without whatever the keyboard lacks. */
    public String fold(String text) {
        return this == KANA ? kana(text) : letters(text);
    }

    /** Those symbols as people read them. A mark that fits nothing stays in sight. */
    public String written(String typed) {
        if (this == LETTERS) {
            return typed.replace('_', ' ').toLowerCase(Locale.ROOT).strip();
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            char symbol = typed.charAt(i);
            String marked = text.isEmpty() ? "" : marked(text.charAt(text.length() - 1), symbol);
            if (marked.length() == 1) {
                text.replace(text.length() - 1, text.length(), marked);
            } else {
                text.append(symbol);
            }
        }
        return text.toString();
    }

    /** Whether it has anything that {@link #fold} would drop and a reader would miss, such as a digit or a kanji. */
    public boolean loses(String text) {
        return text.codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .anyMatch(
                        character -> fold("あ" + character).length() == fold("あ").length());
    }

    private static String marked(char kana, char mark) {
        if (mark == '小') {
            int place = LARGE.indexOf(kana);
            return place < 0 ? "" : SMALL.substring(place, place + 1);
        }
        String parts = Normalizer.normalize(String.valueOf(kana), Normalizer.Form.NFD);
        return mark != '゛' || parts.indexOf(HALF_VOICED) >= 0
                ? ""
                : Normalizer.normalize(
                        parts.substring(0, 1) + (parts.length() == 1 ? VOICED : HALF_VOICED), Normalizer.Form.NFC);
    }

    private static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\p{M}'’‘ʼ`]", "")
                .replaceAll("[^A-Z]+", " ")
                .strip()
                .replace(' ', '_');
    }

    private String kana(String text) {
        StringBuilder typed = new StringBuilder();
        String vowel = "";
        String parts = Normalizer.normalize(Readings.hiragana(text), Normalizer.Form.NFD);
        for (int i = 0; i < parts.length(); i++) {
            char character = parts.charAt(i);
            int small = SMALL.indexOf(character);
            char kana = small < 0 ? character : LARGE.charAt(small);
            if (character == VOICED || character == HALF_VOICED) {
                typed.append(character == VOICED ? "゛" : "゛゛");
            } else if (character == 'ー') {
                typed.append(vowel);
            } else if (kana == '。' || (kana >= 'あ' && kana <= 'ん' && symbols.indexOf(kana) >= 0)) {
                typed.append(kana).append(small < 0 ? "" : "小");
                vowel = kana == '。' ? "" : vowelOf(kana);
            }
        }
        return typed.toString();
    }

    private static String vowelOf(char kana) {
        int place = "AIUEO".indexOf(Readings.vowels(String.valueOf(kana)).get(0));
        return LARGE.substring(place, place + 1);
    }
}
