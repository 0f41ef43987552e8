package org.tsutae.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tsutae.characters.Alphabet;

/** Sentences drawn from the word trigram model, for the character model to learn from. */
final class EnglishText {
    private static final int WORDS = 2_000_000;

    /** Where the listed words take nearly all, one of them is as good as a long search for another. */
    private static final int MOST_DRAWS = 50;

    private final SphinxModel model = new SphinxModel();
    private final Map<Long, Followers> followers = new HashMap<>();
    private final Random random = new Random(1);

    private EnglishText() {
        Followers any = listedAfter(-1, -1);
        IntStream.range(0, model.words().size()).forEach(word -> any.add(word, model.frequency(word)));
        model.forEach(
                (first, second, word, probability) -> listedAfter(first, second).add(word, probability));
    }

    /** Folded, and the same every time. */
    static List<String> sentences() {
        return new EnglishText().drawAll();
    }

    private List<String> drawAll() {
        int start = model.words().indexOf("<s>");
        int end = model.words().indexOf("</s>");
        List<String> folded = model.words().stream().map(Alphabet.LETTERS::fold).toList();
        List<String> sentences = new ArrayList<>();
        StringBuilder sentence = new StringBuilder();
        for (int drawn = 0, first = -1, second = start; drawn < WORDS; drawn++) {
            int word = draw(first, second);
            if (word == end || word == start) {
                sentences.add(sentence.toString());
                sentence.setLength(0);
                first = -1;
                second = start;
            } else {
                sentence.append(folded.get(word)).append('_');
                first = second;
                second = word;
            }
        }
        return sentences;
    }

    /** What the listed words leave goes to the others, as the shorter context shares it out. */
    private int draw(int first, int second) {
        Followers listed = listedAfter(first, second);
        double point = random.nextDouble();
        if (point < listed.total() || second < 0) {
            return listed.at(point);
        }
        for (int draws = 1; ; draws++) {
            int word = draw(-1, first < 0 ? -1 : second);
            if (!listed.has(word) || draws == MOST_DRAWS) {
                return word;
            }
        }
    }

    private Followers listedAfter(int first, int second) {
        return followers.computeIfAbsent(
                (first + 1L) * (model.words().size() + 1) + second + 1, any -> new Followers());
    }
}
