package org.tsutae.agent.console;

import java.util.List;
import java.util.Optional;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.vowels.Key;

/** A word as a partner types it: written form, kana or romaji, with a reading where the dictionary lacks one. */
final class TypedWord {
    static final int LONGEST = 60;

    private TypedWord() {}

    static Candidate from(Visit visit, Dictionary dictionary) {
        return of(dictionary, visit.text("word", LONGEST), visit.text("reading", LONGEST));
    }

    static Candidate of(Dictionary dictionary, String text, String reading) {
        Language language = dictionary.language();
        if (text.isEmpty()) {
            throw new Refusal("noWord");
        } else if (!reading.isEmpty()) {
            return new Candidate(text, readingOf(language, reading));
        }
        List<Word> known = dictionary.find(text);
        // Of words that sound alike we must not pick one: いたい is both "it hurts" and "corpse".
        Optional<Word> meant =
                known.stream().filter(word -> word.text().equals(text)).findFirst();
        if (meant.isPresent() || known.size() == 1) {
            Word word = meant.orElse(known.get(0));
            return new Candidate(word.text(), word.reading());
        }
        String sound = readingOf(language, text);
        return new Candidate(language == Language.JA && text.matches("[\\p{IsLatin}' -]+") ? sound : text, sound);
    }

    /** How the built-in dictionary most often reads a word that is written with kanji. */
    static Optional<String> proposedReading(String text) {
        return text.codePoints().noneMatch(Character::isIdeographic)
                ? Optional.empty()
                : Dictionary.builtIn(Language.JA).find(text).stream()
                        .findFirst()
                        .map(Word::reading);
    }

    static String readingOf(Language language, String typed) {
        try {
            String reading = Readings.normalise(language, typed);
            Key.of(language, reading);
            return reading;
        } catch (IllegalArgumentException e) {
            throw new Refusal("reading." + language.code(), typed);
        }
    }
}
