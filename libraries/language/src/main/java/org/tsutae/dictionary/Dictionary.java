package org.tsutae.dictionary;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.vowels.Key;

/** The words of one language. Immutable. Every list it gives is best first: by weight, then in the order given. */
public final class Dictionary {
    private static final Map<Language, Dictionary> BUILT_IN = new ConcurrentHashMap<>();

    private final Language language;
    private final List<Word> words;
    private final List<Key> keys;

    private Dictionary(Language language, List<Word> words) {
        this.language = language;
        this.words = words;
        var shared = new HashMap<Key, Key>();
        this.keys = words.stream()
                .map(word -> shared.computeIfAbsent(Key.of(language, word.reading()), key -> key))
                .toList();
    }

    /** About 20,000 everyday words, read on first use. */
    public static Dictionary builtIn(Language language) {
        return BUILT_IN.computeIfAbsent(language, wanted -> of(wanted, WordListFile.builtIn(wanted)));
    }

    /**
     * A dictionary of these words, with their readings {@linkplain Readings#normalise normalised}.
     *
     * @throws IllegalArgumentException if one of the readings is none in this language
     */
    public static Dictionary of(Language language, List<Word> words) {
        return new Dictionary(
                language,
                words.stream()
                        .map(word -> normalised(language, word))
                        .sorted(Comparator.comparingDouble(Word::weight).reversed())
                        .toList());
    }

    public Language language() {
        return language;
    }

    public int size() {
        return words.size();
    }

    public List<Word> words() {
        return words;
    }

    /**
     * The words with this key.
     *
     * @throws IllegalArgumentException if the key is of another language
     */
    public List<Word> lookUp(Key key) {
        return differing(key, 0).toList();
    }

    public List<Word> lookUp(Key key, Topic topic) {
        return differing(key, 0).filter(about(topic)).toList();
    }

    /**
     * The words whose key differs from this one at exactly one position. END counts like any symbol: O,O,END is one off
     * from neko (E,O,END), from kokoro (O,O,O) and from to (O,END,END).
     *
     * @throws IllegalArgumentException if the key is of another language
     */
    public List<Word> oneOff(Key key) {
        return differing(key, 1).toList();
    }

    public List<Word> oneOff(Key key, Topic topic) {
        return differing(key, 1).filter(about(topic)).toList();
    }

    /**
     * The words that a partner may mean by what they typed: first those written so, then those read so, in kana or
     * romaji. Failing both, Japanese words that only spell a sound differently: hikōki finds ひこうき.
     */
    public List<Word> find(String typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip();
        String reading = readingOrNothing(typed);
        List<Word> found = Stream.concat(
                        words.stream().filter(word -> word.text().equalsIgnoreCase(text)),
                        words.stream().filter(word -> word.reading().equals(reading)))
                .distinct()
                .toList();
        if (!found.isEmpty() || reading.isEmpty() || language != Language.JA) {
            return found;
        }
        String sound = sound(reading);
        return words.stream()
                .filter(word -> sound(word.reading()).equals(sound))
                .toList();
    }

    private Stream<Word> differing(Key key, int positions) {
        if (key.language() != language) {
            throw new IllegalArgumentException(
                    "The key " + key + " is not for the language of this dictionary, " + language.code() + ".");
        }
        return IntStream.range(0, words.size())
                .filter(i -> keys.get(i).differences(key) == positions)
                .mapToObj(words::get);
    }

    private String readingOrNothing(String typed) {
        try {
            return Readings.normalise(language, typed);
        } catch (IllegalArgumentException notAReading) {
            // Kanji, for one: it can still match a written form.
            return "";
        }
    }

    /** Romaji without what people spell in several ways: vowel length, ti and chi, the apostrophe after n. */
    private static String sound(String reading) {
        String romaji = Normalizer.normalize(Readings.romaji(reading), Normalizer.Form.NFD)
                .replace("chi", "ti");
        var sound = new StringBuilder();
        char last = ' ';
        for (int i = 0; i < romaji.length(); i++) {
            char letter = romaji.charAt(i);
            boolean lengthens = (letter == last && "aiueo".indexOf(letter) >= 0) || (last == 'o' && letter == 'u');
            if (Character.isLetter(letter) && !lengthens) {
                sound.append(letter);
                last = letter;
            }
        }
        return sound.toString();
    }

    private static Predicate<Word> about(Topic topic) {
        return word -> word.topics().contains(topic);
    }

    private static Word normalised(Language language, Word word) {
        String reading = Readings.normalise(language, word.reading());
        return reading.equals(word.reading()) ? word : new Word(word.text(), reading, word.weight(), word.topics());
    }
}
