package org.tsutae.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tsutae.characters.Alphabet;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

/** What the kana model learns from: our care sentences, and the word list strung together with particles. */
final class KanaText {
    private static final int PHRASES = 40_000;

    /** This gives the care sentences about a quarter of the weight. */
    private static final int COPIES = 50;

    private static final List<String> LINKS = List.of("が", "を", "は", "に", "の", "の", "と", "で", "も", "から");
    private static final List<String> ENDINGS = List.of("", "", "", "", "です", "だ", "がほしい", "して", "したい", "はどこ", "をおねがい");

    private KanaText() {}

    /** Folded, and the same every time. */
    static List<String> sentences(List<Word> words) {
        Followers weighted = new Followers();
        // The list's weights are the roots of frequencies.
        IntStream.range(0, words.size())
                .forEach(i ->
                        weighted.add(i, words.get(i).weight() * words.get(i).weight()));
        Random random = new Random(1);
        Supplier<String> word = () ->
                words.get(weighted.at(random.nextDouble() * weighted.total())).reading();
        List<String> sentences = new ArrayList<>();
        words.forEach(each -> sentences.add(Alphabet.KANA.fold(each.reading() + "。")));
        for (int i = 0; i < PHRASES; i++) {
            sentences.add(Alphabet.KANA.fold(word.get()
                    + LINKS.get(random.nextInt(LINKS.size()))
                    + word.get()
                    + ENDINGS.get(random.nextInt(ENDINGS.size()))
                    + "。"));
        }
        for (String sentence : OwnList.entries(Language.JA, "sentences")) {
            sentences.addAll(Collections.nCopies(COPIES, Alphabet.KANA.fold(sentence + "。")));
        }
        return sentences;
    }
}
