package org.tsutae.wordfile;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.wordfile.BadWord.Fault;

/** A word as it came from a form, a file or a bedside. All but its text may be empty. */
public record TypedWord(String text, String reading, String weight, String topics, String language) {
    public static final int MAX_CHARACTERS = 100;

    private static final Pattern JAPANESE = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");
    private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");

    /** Composing would replace the variant kanji in which some families write their names. */
    private static final Pattern COMPOSABLE = Pattern.compile("[^\\uF900-\\uFAFF\\x{2F800}-\\x{2FA1F}]+");

    public TypedWord {
        text = COMPOSABLE
                .matcher(Cells.trim(text))
                .replaceAll(run -> Matcher.quoteReplacement(Normalizer.normalize(run.group(), Normalizer.Form.NFC)));
        reading = Cells.trim(reading);
        weight = Cells.trim(weight);
        topics = Cells.trim(topics);
        language = Cells.trim(language);
    }

    TypedWord withWeight(String other) {
        return new TypedWord(text, reading, other, topics, language);
    }

    public TypedWord withReading(String other) {
        return new TypedWord(text, other, weight, topics, language);
    }

    /**
     * The word, if it is one. The reading is checked last, so that a word refused for want of one lacks nothing else.
     *
     * @param usual the language of a word that states none, and has no kana or kanji
     * @throws BadWord naming the first cell at fault
     */
    public ListedWord check(Language usual) {
        if (text.isEmpty()) {
            throw new BadWord(Fault.NO_WORD, "");
        } else if (Cells.UNPRINTABLE.matcher(text).find()) {
            throw new BadWord(Fault.UNPRINTABLE, text);
        } else if (text.codePointCount(0, text.length()) > MAX_CHARACTERS) {
            throw new BadWord(Fault.LONG_WORD, text);
        } else if ((text + reading).indexOf(0xFFFD) >= 0) {
            throw new BadWord(Fault.DAMAGED, text);
        }
        Language spoken = spoken(usual);
        double likelihood = Weights.read(weight);
        Set<Topic> about = TopicNames.read(topics);
        return new ListedWord(spoken, new Word(text, readingIn(spoken), likelihood, about));
    }

    /** The language that {@link #check} gives it. */
    public Language spoken(Language usual) {
        return switch (Cells.fold(language)) {
            case "" -> JAPANESE.matcher(text + reading).find() ? Language.JA : usual;
            case "ja", "jp", "japanese", "日本語" -> Language.JA;
            case "en", "english", "英語" -> Language.EN;
            default -> throw new BadWord(Fault.LANGUAGE, language);
        };
    }

    private String readingIn(Language spoken) {
        // Letters in a Japanese word are seldom romaji: Mike is not みけ.
        if (reading.isEmpty() && spoken == Language.JA && LATIN.matcher(text).find()) {
            throw new BadWord(Fault.NO_READING, text);
        }
        try {
            return Readings.normalise(spoken, reading.isEmpty() ? text : reading);
        } catch (IllegalArgumentException notAReading) {
            throw reading.isEmpty()
                    ? new BadWord(Fault.NO_READING, text)
                    : new BadWord(spoken == Language.JA ? Fault.JAPANESE_READING : Fault.ENGLISH_READING, reading);
        }
    }
}
