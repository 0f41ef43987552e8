package org.tsutae.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.guided.WordFinder.Unlisted;
import org.tsutae.language.Language;

class WordFinderTest {
    private static final Lexicon JAPANESE = commonest(Language.JA);
    private static final Lexicon ENGLISH = commonest(Language.EN);

    /** This is the guarantee: whatever was heard before, a fair reversal leaves the odds unchanged on average. */
    @Property(tries = 40, seed = "1")
    void theOddsAgainstACoinAreAMartingale(@ForAll long seed, @ForAll boolean japanese, @ForAll Unlisted unlisted) {
        SplittableRandom random = new SplittableRandom(seed);
        Lexicon lexicon = japanese ? JAPANESE : ENGLISH;
        WordFinder straight = new WordFinder(lexicon, unlisted);
        WordFinder reversed = new WordFinder(lexicon, unlisted);
        String meant = japanese ? "ぽっきー" : "zyx";
        for (int answers = random.nextInt(70); answers > 0; answers--) {
            Claim claim = straight.next();
            double pAffirmed = claim.holdsFor(meant) ? random.nextDouble(0.4, 1) : random.nextDouble(0, 0.6);
            straight.hear(claim, pAffirmed);
            reversed.hear(claim, pAffirmed);
        }
        double before = straight.outlook().odds();
        Claim claim = straight.next();
        double pYes = random.nextDouble();

        straight.hear(claim, pYes);
        reversed.hear(claim, 1 - pYes);

        assertThat((straight.outlook().odds() + reversed.outlook().odds()) / 2 / before)
                .isCloseTo(1, within(1e-9));
    }

    @Property(tries = 30, seed = "2")
    void everyQuestionIsSpeakableAndTheProbabilitiesAddUp(
            @ForAll long seed, @ForAll boolean japanese, @ForAll Unlisted unlisted) {
        SplittableRandom random = new SplittableRandom(seed);
        Lexicon lexicon = japanese ? JAPANESE : ENGLISH;
        WordFinder finder = new WordFinder(lexicon, unlisted);
        for (int i = 0; i < 50; i++) {
            Claim claim = finder.next();
            assertThat(claim.among()).isNotEmpty().doesNotHaveDuplicates();
            if (claim.among().size() > 3) {
                assertThat("abcdefghijklmnopqrstuvwxyz").contains(String.join("", claim.among()));
            }
            if (unlisted == Unlisted.NOTICED) {
                assertThat(claim.aspect()).isNotIn(Aspect.KANA, Aspect.MARK);
                assertThat(claim.aspect() != Aspect.WORD || lexicon.readings().containsAll(claim.among()))
                        .isTrue();
            }
            finder.hear(claim, random.nextDouble());
        }
        Outlook outlook = finder.outlook();
        assertThat(outlook.guesses().stream().mapToDouble(Guess::probability).sum() + outlook.noSignal())
                .isBetween(0.0, 1 + 1e-9);
        assertThat(outlook.unlisted()).isBetween(0.0, 1.0);
    }

    @Property(tries = 20, seed = "3")
    void fiveWrongAnswersAtTheStartHeal(@ForAll long seed, @ForAll boolean japanese) {
        Lexicon lexicon = japanese ? JAPANESE : ENGLISH;
        String meant = lexicon.readings()
                .get(new SplittableRandom(seed).nextInt(lexicon.readings().size()));
        WordFinder finder = new WordFinder(lexicon, Unlisted.SPELLED);
        for (int i = 0; i < 5; i++) {
            Claim claim = finder.next();
            finder.hear(claim, claim.holdsFor(meant) ? 0 : 1);
        }

        assertThat(answerTruly(finder, meant).best().meaning()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"EN, zorblax", "EN, q", "JA, ぴょんたろう", "JA, がっちゃんこー", "JA, ふぃふぃ"})
    void aWordInNoDictionaryIsSpelledOut(Language language, String meant) {
        Lexicon lexicon = language == Language.JA ? JAPANESE : ENGLISH;
        assertThat(lexicon.readings()).doesNotContain(meant);

        for (Unlisted unlisted : List.of(Unlisted.SPELLED, Unlisted.EXPECTED)) {
            Outlook outlook = answerTruly(new WordFinder(lexicon, unlisted), meant);
            assertThat(outlook.confirmed()).isTrue();
            assertThat(outlook.best().meaning()).isEqualTo(meant);
        }
        Outlook unspelled = answerTruly(new WordFinder(lexicon, Unlisted.NOTICED), meant);
        assertThat(unspelled.confirmed()).isFalse();
        assertThat(unspelled.unlisted()).isGreaterThan(0.99);
    }

    @Test
    void aHunchSteersFromTheNextQuestionOnAndAddsNoEvidence() {
        WordFinder finder = new WordFinder(ENGLISH, Unlisted.SPELLED);
        String hunch = ENGLISH.readings().get(250);
        Claim shown = finder.next();
        Outlook before = finder.outlook();

        finder.tryHunch(hunch);

        assertThat(finder.outlook()).isEqualTo(before);
        assertThat(finder.next()).isEqualTo(shown);
        finder.hear(shown, 0.75);
        for (int i = 0; i < 2; i++) {
            assertThat(finder.next().among()).containsExactly(hunch);
            finder.hear(finder.next(), 0.25);
        }
        assertThat(finder.hunch()).isEmpty();
        assertThat(finder.next().among()).doesNotContain(hunch);
    }

    @Test
    void aWordThatIsCertainStillNeedsDirectQuestions() {
        WordFinder finder = new WordFinder(lexicon(word("cat", "cat"), word("dog", "dog")), Unlisted.NOTICED);
        for (int i = 0; i < 40; i++) {
            finder.hear(new Claim(Aspect.LETTER, 1 + i % 3, List.of("cat".substring(i % 3, i % 3 + 1))), 0.9);
        }
        assertThat(finder.outlook().best().probability()).isGreaterThan(0.99);
        assertThat(finder.outlook().confirmed()).isFalse();

        assertThat(answerTruly(finder, "cat").best().directOdds()).isGreaterThanOrEqualTo(100);
    }

    @Test
    void homophonesAreOneHypothesisAndNoneIsPicked() {
        Lexicon lexicon = Lexicon.of(
                Dictionary.of(Language.JA, List.of(word("痛い", "いたい"), word("遺体", "いたい"), word("水", "みず"))), null);
        List<Guess> guesses =
                new WordFinder(lexicon, Unlisted.NOTICED).outlook().guesses();

        assertThat(guesses).extracting(Guess::meaning).containsExactly("いたい", "みず");
        assertThat(guesses.get(0).probability()).isCloseTo(2 * guesses.get(1).probability(), within(1e-12));
        assertThat(lexicon.written("いたい")).isEqualTo("いたい");
        assertThat(lexicon.written("みず")).isEqualTo("水");
    }

    @Test
    void aTopicFavoursItsWordsAndHidesNone() {
        Dictionary dictionary = Dictionary.of(
                Language.EN, List.of(word("table", "table"), new Word("otter", "otter", 0.5, Set.of(Topic.ANIMAL))));
        WordFinder finder = new WordFinder(Lexicon.of(dictionary, Topic.ANIMAL), Unlisted.NOTICED);

        assertThat(finder.outlook().best().meaning()).isEqualTo("otter");
        assertThat(answerTruly(finder, "table").best().meaning()).isEqualTo("table");
    }

    @Test
    void wordsThatDifferOnlyLateAreStillSplit() {
        Word[] words = "abcdefghijklmnopqrstuvwxyz"
                .chars()
                .mapToObj(letter -> "international" + (char) letter)
                .map(text -> word(text, text))
                .toArray(Word[]::new);

        assertThat(new WordFinder(lexicon(words), Unlisted.NOTICED).next().position())
                .isEqualTo(14);
    }

    @Test
    void thousandsOfAnswersNeitherOverflowNorRemoveAWord() {
        WordFinder finder = new WordFinder(lexicon(word("cat", "cat"), word("dog", "dog")), Unlisted.SPELLED);
        Claim cat = new Claim(Aspect.WORD, 0, List.of("cat"));
        for (int i = 0; i < 3000; i++) {
            finder.hear(cat, i % 2);
        }

        assertThat(finder.outlook().noSignal()).isBetween(0.99, 1.0);
        assertThat(finder.outlook().guesses()).allMatch(guess -> guess.probability() > 0);
        assertThatThrownBy(() -> finder.hear(cat, Double.NaN)).hasMessageContaining("NaN");
    }

    private static Outlook answerTruly(WordFinder finder, String meant) {
        for (int i = 0; i < 200 && !finder.outlook().confirmed(); i++) {
            Claim claim = finder.next();
            finder.hear(claim, claim.holdsFor(meant) ? 0.9 : 0.1);
        }
        return finder.outlook();
    }

    private static Lexicon commonest(Language language) {
        return Lexicon.of(
                Dictionary.of(language, Dictionary.builtIn(language).words().subList(0, 300)), null);
    }

    private static Lexicon lexicon(Word... words) {
        return Lexicon.of(Dictionary.of(Language.EN, List.of(words)), null);
    }

    private static Word word(String text, String reading) {
        return new Word(text, reading, 1, Set.of());
    }
}
