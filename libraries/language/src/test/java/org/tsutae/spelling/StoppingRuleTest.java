package org.tsutae.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.characters.CharacterModel;

class StoppingRuleTest {
    private record Tried(Move end, List<Block> blocks) {}

    @Test
    void theTableHasFiftyKeysEachAtItsOwnPairOfSounds() {
        Keyboard table = Keyboard.AUDITORY;
        assertThat(table.keys().stream().map(key -> table.stimulus(key, 0) + table.stimulus(key, 1)))
                .hasSize(50)
                .doesNotHaveDuplicates();
        assertThat(List.of(table.stimulus("ふ", 0), table.stimulus("ふ", 1))).containsExactly("ha", "ku");
        assertThat(Keyboard.RSVP.keys()).hasSize(28);
    }

    @Property(seed = "1", tries = 100)
    void everyKeyKeepsAChanceAndDeleteItsFloor(@ForAll Keyboard keyboard, @ForAll long seed) {
        String phrase = keyboard == Keyboard.RSVP ? "THANK_YOU_FOR_EVERYTHING_" : "ありか゛とうこ゛さ゛います";
        Offer offer = offer(keyboard, phrase.substring(0, new Random(seed).nextInt(phrase.length() + 1)));
        assertThat(offer.prior().values().stream().mapToDouble(p -> p).sum()).isCloseTo(1, within(1e-9));
        assertThat(offer.prior().values()).allMatch(p -> p > 5e-4);
        assertThat(offer.prior().get(Keyboard.DELETE)).isEqualTo(0.05);
    }

    @Property(seed = "2", tries = 100)
    void aStrongResponseReachesAnyKeyHoweverUnlikely(
            @ForAll Keyboard keyboard, @ForAll SpellingMethod method, @ForAll long seed) {
        Random random = new Random(seed);
        Offer offer = offer(keyboard, keyboard == Keyboard.RSVP ? "THANK_Y" : "ありか゛");
        String key = keyboard.keys().get(random.nextInt(keyboard.keys().size()));
        Tried tried = attempt(
                method, offer, random, (step, stimulus) -> stimulus.equals(keyboard.stimulus(key, step)) ? 4.0 : -4.0);
        assertThat(tried.end())
                .isInstanceOfSatisfying(
                        Move.Choose.class, chosen -> assertThat(chosen.key()).isEqualTo(key));
    }

    @ParameterizedTest
    @EnumSource(Keyboard.class)
    void noiseThatFoolsTheClassifierTypesInUnderTwoPercentOfAttempts(Keyboard keyboard) {
        Random random = new Random(3);
        Offer offer = offer(keyboard, keyboard == Keyboard.RSVP ? "THANK_Y" : "ありか゛");
        long typed = IntStream.range(0, 300)
                .filter(i ->
                        attempt(SpellingMethod.ADAPTIVE, offer, random, (step, stimulus) -> 3 * random.nextGaussian())
                                        .end()
                                instanceof Move.Choose)
                .count();
        assertThat(typed).isLessThanOrEqualTo(6);
    }

    @ParameterizedTest
    @EnumSource(Keyboard.class)
    void theLanguageModelNeverTypesAlone(Keyboard keyboard) {
        Map<String, Double> sure = new LinkedHashMap<>(Offer.even(keyboard).prior());
        sure.replaceAll((key, p) -> key.equals(keyboard.keys().get(0)) ? 1 : 1e-9);
        Tried tried = attempt(
                SpellingMethod.ADAPTIVE, new Offer(keyboard, sure, List.of()), new Random(4), (step, stimulus) -> 2.0);
        assertThat(tried.end()).isEqualTo(new Move.Decline());
    }

    @Property(seed = "5", tries = 100)
    void theLeadsOfABlockAverageOne(@ForAll long seed) {
        List<String> stimuli = List.of("A", "B", "C", "D", "E");
        List<Double> ratios = new Random(seed).doubles(5, -4, 4).boxed().toList();
        Block block = new Block(0, stimuli, ratios, ratios);
        assertThat(stimuli.stream().mapToDouble(block::lead).average().orElseThrow())
                .isCloseTo(1, within(1e-9));
        assertThat(block.lead("F")).isEqualTo(1);
    }

    @Test
    void thePublishedRulesPresentWhatThePapersDo() {
        List<Block> letters = attempt(
                        SpellingMethod.PAPER, Offer.even(Keyboard.RSVP), new Random(6), (step, stimulus) -> 0.0)
                .blocks();
        assertThat(letters)
                .hasSize(8)
                .allSatisfy(block -> assertThat(block.stimuli()).hasSize(14));
        assertThat(letters.subList(2, 4).stream().flatMap(block -> block.stimuli().stream()))
                .containsExactlyInAnyOrderElementsOf(Keyboard.RSVP.keys());
        List<Block> sounds = attempt(
                        SpellingMethod.PAPER, Offer.even(Keyboard.AUDITORY), new Random(6), (step, stimulus) -> 0.0)
                .blocks();
        assertThat(sounds.stream().map(block -> block.stimuli().size())).containsExactly(100, 50);
    }

    @Test
    void repetitionsAreThoseThatReachSeventyPercentAndThreeMore() {
        // The right sounds fall behind in the first repetition, and catch up by 1 in each that follows.
        IntFunction<RepetitionRule> behindBy = gap -> {
            int[] heard = new int[2];
            Tried tried = attempt(
                    SpellingMethod.PAPER,
                    Offer.even(Keyboard.AUDITORY),
                    new Random(7),
                    (step, stimulus) -> !stimulus.equals(Keyboard.AUDITORY.stimulus("み", step))
                            ? 0
                            : heard[step]++ == 0 ? 0.5 - gap : 1);
            return RepetitionRule.fittedTo(List.of(new RepetitionRule.Known("み", tried.blocks())));
        };
        assertThat(Stream.of(0, 4, 8, 20).map(gap -> behindBy.apply(gap).repetitions()))
                .containsExactly(4, 8, 10, 10);
    }

    @Test
    void oneDeleteTakesBackACompletion() {
        Offer offer = offer(Keyboard.RSVP, "THANK_Y");
        assertThat(offer.towards("THANK_Y", "THANK_YOU_")).isEqualTo("1");
        assertThat(offer.towards("THANK_Y", "THANK_YVES")).isEqualTo("V");
        assertThat(offer.towards("THANK_Y", "THANK_HER")).isEqualTo("<");
        Typing typing = Typing.of("THANK_Y").then(offer.typedBy("1")).then("<");
        assertThat(typing).isEqualTo(new Typing(Typing.of("THANK_Y").pieces(), 3));
    }

    private static Offer offer(Keyboard keyboard, String typed) {
        return SpellingMethod.ADAPTIVE.offer(keyboard, CharacterModel.builtIn(keyboard.alphabet()), typed);
    }

    private static Tried attempt(
            SpellingMethod method, Offer offer, Random random, BiFunction<Integer, String, Double> response) {
        Offer used = method == SpellingMethod.PAPER ? Offer.even(offer.keyboard()) : offer;
        StoppingRule rule = method.rule(offer.keyboard(), RepetitionRule.MOST);
        KeyAttempt attempt = new KeyAttempt(used, List.of());
        Move move = rule.next(attempt, random);
        while (move instanceof Move.Present block) {
            List<Double> ratios = block.stimuli().stream()
                    .map(stimulus -> response.apply(block.step(), stimulus))
                    .toList();
            attempt = attempt.plus(new Block(block.step(), block.stimuli(), ratios, ratios));
            move = rule.next(attempt, random);
        }
        return new Tried(move, attempt.blocks());
    }
}
