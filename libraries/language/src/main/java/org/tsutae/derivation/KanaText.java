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

/** What the kana model learns from: our care sentences, and the word list strung together with particles and endings. */
final class KanaText {
    private static final int PHRASES = 40_000;

    /** This gives the care sentences about a sixth of the sentences. */
    private static final int COPIES = 50;

    private static final List<String> PARTICLES =
            List.of("が", "が", "を", "を", "は", "は", "に", "の", "の", "と", "で", "も", "から");

    private KanaText() {}

    /** Folded, and the same every time. */
    static List<String> sentences(List<Word> words) {
        Random random = new Random(1);
        Supplier<Word> plain =
                draws(words.stream().filter(word -> !Predicates.inflects(word)).toList(), random);
        Supplier<Word> inflecting =
                draws(words.stream().filter(Predicates::inflects).toList(), random);
        List<String> sentences = new ArrayList<>();
        words.forEach(each -> sentences.add(Alphabet.KANA.fold(each.reading() + "。")));
        for (int i = 0; i < PHRASES; i++) {
            StringBuilder sentence = new StringBuilder();
            for (int nouns = 1 + random.nextInt(2); nouns > 0; nouns--) {
                sentence.append(plain.get().reading()).append(PARTICLES.get(random.nextInt(PARTICLES.size())));
            }
            List<String> ends = Predicates.of((random.nextInt(3) == 0 ? plain : inflecting).get());
            sentences.add(Alphabet.KANA.fold(sentence + ends.get(random.nextInt(ends.size())) + "。"));
        }
        for (String sentence : OwnList.entries(Language.JA, "sentences")) {
            sentences.addAll(Collections.nCopies(COPIES, Alphabet.KANA.fold(sentence + "。")));
        }
        return sentences;
    }

    private static Supplier<Word> draws(List<Word> words, Random random) {
        Followers weighted = new Followers();
        // The list's weights are the roots of frequencies.
        IntStream.range(0, words.size())
                .forEach(i ->
                        weighted.add(i, words.get(i).weight() * words.get(i).weight()));
        return () -> words.get(weighted.at(random.nextDouble() * weighted.total()));
    }
}
