package org.tsutae.language;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Readings, the one spelling by which words are compared: hiragana with ー in Japanese, a to z in English. */
public final class Readings {
    private static final int MAX_CHARACTERS = 100;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s・]");
    private static final Pattern NOT_SPELLED_IN_ENGLISH = Pattern.compile("[\\s\\p{M}\\p{Pd}'’.]");

    private Readings() {}

    /**
     * The reading of what someone typed. Japanese may be hiragana, katakana of either width, or romaji; English loses
     * its case, accents, spaces, hyphens and apostrophes.
     *
     * @throws IllegalArgumentException if it is empty, over 100 characters, or holds kanji, digits or the like
     */
    public static String normalise(Language language, String typed) {
        return switch (language) {
            case EN -> english(requireShort(typed));
            case JA -> japanese(typed);
        };
    }

    /**
     * Kana in Hepburn romaji, spelled so that the vowels of the key can be read off: ー is a macron (rōma), while a
     * written う or い stays a letter (hikouki). Anything that is not kana is left as it is.
     */
    public static String romaji(String kana) {
        return Romaji.fromKana(hiragana(kana));
    }

    /** With katakana of either width turned into hiragana. */
    public static String hiragana(String text) {
        return Kana.hiragana(Kana.fold(text));
    }

    /**
     * The morae that a patient counts in a Japanese reading: ー and っ are skipped, ん is one, and a small kana joins the
     * one before it. きゃっしゅ is きゃ, しゅ.
     *
     * @throws IllegalArgumentException if it is no reading
     */
    public static List<String> morae(String reading) {
        return Kana.morae(normalise(Language.JA, reading));
    }

    /**
     * The vowel of each of the {@link #morae}, one of {@code A I U E O}; ん counts as O.
     *
     * @throws IllegalArgumentException if it is no reading
     */
    public static List<String> vowels(String reading) {
        return morae(reading).stream().map(Kana::vowel).toList();
    }

    private static String english(String typed) {
        if (!typed.isEmpty() && typed.chars().allMatch(Readings::isLetter)) {
            return typed;
        }
        String folded = Normalizer.normalize(typed, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String letters = NOT_SPELLED_IN_ENGLISH.matcher(folded).replaceAll("");
        for (int character : letters.codePoints().toArray()) {
            if (!isLetter(character)) {
                throw notAReading(typed, character, "the letters a to z");
            }
        }
        if (letters.isEmpty()) {
            throw new IllegalArgumentException("The reading is empty: type at least one letter.");
        }
        return letters;
    }

    private static String japanese(String typed) {
        String kana = typed;
        if (!typed.chars().allMatch(Kana::isHiraganaOrLongMark)) {
            String folded = requireShort(Kana.fold(typed)).toLowerCase(Locale.ROOT);
            kana = SEPARATORS.matcher(Kana.hiragana(Romaji.toKana(folded))).replaceAll("");
            for (int character : kana.codePoints().toArray()) {
                if (!Kana.isHiraganaOrLongMark(character)) {
                    throw notAReading(typed, character, "kana or romaji");
                }
            }
        }
        if (kana.chars().allMatch(Kana::isSkipped)) {
            throw new IllegalArgumentException("The reading is empty: type at least one kana with a vowel.");
        }
        return requireShort(kana);
    }

    private static String requireShort(String reading) {
        if (reading.length() > MAX_CHARACTERS) {
            throw new IllegalArgumentException(
                    "A reading has at most " + MAX_CHARACTERS + " characters, not " + reading.length() + ".");
        }
        return reading;
    }

    private static boolean isLetter(int character) {
        return character >= 'a' && character <= 'z';
    }

    private static IllegalArgumentException notAReading(String typed, int character, String wanted) {
        String cause;
        if (Character.isIdeographic(character)) {
            cause = "is a kanji";
        } else if (Character.isDigit(character)) {
            cause = "is a digit";
        } else if (isLetter(character)) {
            cause = "makes no syllable there";
        } else {
            cause = "cannot be spelled";
        }
        return new IllegalArgumentException("\"%s\" is not a reading: \"%s\" %s. Use %s."
                .formatted(typed, Character.toString(character), cause, wanted));
    }
}
