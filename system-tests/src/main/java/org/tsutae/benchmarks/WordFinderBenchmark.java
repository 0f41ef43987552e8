package org.tsutae.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.guided.Claim;
import org.tsutae.guided.Lexicon;
import org.tsutae.guided.WordFinder;
import org.tsutae.language.Language;

/** From an answer to the next question and the guesses, with a built-in dictionary of about 20,000 words. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls the set-up method
public class WordFinderBenchmark {
    private static final double ACCURACY = 0.75;

    /** A listed and a spelled word of each language. */
    @Param({"めだか", "ぴょんたろう", "otter", "zorblax"})
    public String meant;

    /** How many times as many words. The others are made by joining two. */
    @Param("1")
    public int times;

    private final SplittableRandom random = new SplittableRandom(1);
    private Lexicon lexicon;
    private WordFinder finder;
    private Claim asked;

    @Setup
    public void load() {
        lexicon = Lexicon.of(enlarged(Dictionary.builtIn(meant.matches("[a-z]+") ? Language.EN : Language.JA)), null);
        finder = new WordFinder(lexicon, WordFinder.Unlisted.SPELLED);
        asked = finder.next();
    }

    @Benchmark
    public Claim nextQuestion() {
        finder.hear(asked, asked.holdsFor(meant) == (random.nextDouble() < ACCURACY) ? ACCURACY : 1 - ACCURACY);
        if (finder.outlook().confirmed()) {
            finder = new WordFinder(lexicon, WordFinder.Unlisted.SPELLED);
        }
        asked = finder.next();
        return asked;
    }

    private Dictionary enlarged(Dictionary builtIn) {
        List<Word> words = builtIn.words();
        List<Word> all = new ArrayList<>(words);
        while (all.size() < times * words.size()) {
            Word first = words.get(random.nextInt(words.size()));
            Word second = words.get(random.nextInt(words.size()));
            all.add(new Word(
                    first.text() + second.text(),
                    first.reading() + second.reading(),
                    Math.min(first.weight(), second.weight()),
                    Set.of()));
        }
        return Dictionary.of(builtIn.language(), all);
    }
}
