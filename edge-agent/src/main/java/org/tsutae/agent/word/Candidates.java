package org.tsutae.agent.word;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.vowels.Key;

/**
 * What the dictionary offers for the key in hand. Topics are noisy, so the partner's topic only sorts: it hides nothing.
 *
 * @param shelves the non-empty ones, likeliest first
 * @param changes for each position, what could stand there instead
 */
public record Candidates(Key key, List<Shelf> shelves, List<List<Change>> changes) {
    /** Words one off run into thousands. Matches are always shown in full. */
    private static final int NEAR_SHOWN_AT_FIRST = 100;

    public static Candidates of(WordSearch search, Dictionary dictionary, boolean showAll) {
        Key key = Refusal.required(search.key());

        String topicId = search.started().topic();
        Predicate<Word> onTopic = word -> topicId != null && word.topics().contains(Topic.of(topicId));
        List<Word> exact = dictionary.lookUp(key);
        List<Word> near = dictionary.oneOff(key);
        int most = showAll ? Integer.MAX_VALUE : NEAR_SHOWN_AT_FIRST;
        List<Shelf> shelves = Stream.of(
                        shelf(Match.EXACT_ON_TOPIC, exact, onTopic, exact.size()),
                        shelf(Match.EXACT, exact, onTopic.negate(), exact.size()),
                        shelf(Match.NEAR_ON_TOPIC, near, onTopic, most),
                        shelf(Match.NEAR, near, onTopic.negate(), most))
                .filter(shelf -> shelf.total() > 0)
                .toList();
        return new Candidates(
                key,
                shelves,
                IntStream.rangeClosed(1, key.symbols().size())
                        .mapToObj(position -> PartnerMoves.choices(key, position).stream()
                                .map(symbol -> new Change(
                                        symbol,
                                        dictionary
                                                .lookUp(key.with(position, symbol))
                                                .size()))
                                .toList())
                        .toList());
    }

    /** The dictionary's word that a page named as {@code reading:text}. */
    public static Candidate named(Dictionary dictionary, String name) {
        return dictionary.words().stream()
                .filter(word -> name.equals(word.reading() + ":" + word.text()))
                .findFirst()
                .map(word -> new Candidate(word.text(), word.reading()))
                .orElseThrow(Refusal::notNow);
    }

    private static Shelf shelf(Match match, List<Word> words, Predicate<Word> belongs, int most) {
        List<Word> all = words.stream().filter(belongs).toList();
        return new Shelf(match, all.subList(0, Math.min(most, all.size())), all.size());
    }

    public record Shelf(Match match, List<Word> shown, int total) {}

    public record Change(String symbol, int words) {}

    public enum Match {
        EXACT_ON_TOPIC,
        EXACT,
        NEAR_ON_TOPIC,
        NEAR
    }
}
