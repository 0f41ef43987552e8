package org.tsutae.agent.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.characters.CharacterModel;
import org.tsutae.sessionlog.SpellingTally;
import org.tsutae.spelling.KeyAttempt;
import org.tsutae.spelling.Keyboard;
import org.tsutae.spelling.Move;
import org.tsutae.spelling.Offer;
import org.tsutae.spelling.SpellingMethod;
import org.tsutae.spelling.StoppingRule;
import org.tsutae.spelling.Typing;

/** A made-up patient who copies phrases under the bedside's own rules, and deletes every mistake. */
public record SimulatedSpelling(
        Keyboard keyboard, SpellingMethod method, List<ResponsePool> pools, List<String> phrases) {
    /** A phrase is given up after so many attempts a symbol. */
    private static final int MOST_ATTEMPTS = 5;

    /** Model-written, and none is among the kana model's sentences. */
    private static final Map<Keyboard, String> PHRASES = Map.of(
            Keyboard.AUDITORY,
            "ひだりてがしびれます,まどのそとがみたい,あしたはだれがくるの,むすめにてがみをかく,ねこはどこにいる,らいしゅうのよていは,"
                    + "かたをもんでください,ゆうべはあめだったね,たんじょうびがたのしみ,にわのはながさいた,おちゃのにおいがする,もうふをもういちまい",
            Keyboard.RSVP,
            "my left hand is numb,please open the window,who is coming tomorrow,write to my daughter,where is the cat,"
                    + "what is planned next week,rub my shoulders,did it rain last night,i want the radio on,"
                    + "the roses are out,thank you for staying,one more blanket please");

    /**
     * The outcome of all runs.
     *
     * @param typed the share of attempts that chose a key
     * @param errors the share of chosen keys that were wrong
     * @param secondsPerCharacter for each that stood and was right at the end; absent if none did
     */
    public record Outcome(
            int attempts,
            double typed,
            double errors,
            double totalErrorRate,
            @Nullable Double secondsPerCharacter) {}

    private record Tried(@Nullable String key, double seconds) {}

    public static List<String> usualPhrases(Keyboard keyboard) {
        return Stream.of(Objects.requireNonNull(PHRASES.get(keyboard)).split(","))
                .map(keyboard.alphabet()::fold)
                .toList();
    }

    /** A phrase a run. A patient who does not attend has one attempt at each of its symbols. */
    public Outcome run(int runs, long seed, boolean attends) {
        SpellingTally all = IntStream.range(0, runs)
                .parallel()
                .mapToObj(run -> copy(
                        pools.get(run % pools.size()),
                        attends,
                        new Random(new SplittableRandom(seed * 1_000_003 + run).nextLong())))
                .toList()
                .stream()
                .reduce(SpellingTally.NONE, SpellingTally::plus);
        int attempts = all.selections() + all.declined();
        return new Outcome(
                attempts,
                (double) all.selections() / attempts,
                all.share(all.selections() - all.right()),
                all.totalErrorRate(),
                all.symbols() == 0 ? null : all.seconds() / all.symbols());
    }

    private SpellingTally copy(ResponsePool pool, boolean attends, Random random) {
        String wanted = phrases.get(random.nextInt(phrases.size())) + (keyboard == Keyboard.RSVP ? "_" : "");
        boolean repeats = method == SpellingMethod.PAPER && keyboard == Keyboard.AUDITORY;
        StoppingRule rule = method.rule(keyboard, repeats ? pool.repetitions(random) : 0);
        Typing typing = Typing.of("");
        int attempts = 0;
        int selections = 0;
        int right = 0;
        double seconds = 0;
        for (;
                !typing.symbols().equals(wanted) && attempts < (attends ? MOST_ATTEMPTS : 1) * wanted.length();
                attempts++) {
            String before = attends ? typing.symbols() : wanted.substring(0, attempts);
            Offer offer = method.offer(keyboard, CharacterModel.builtIn(keyboard.alphabet()), before);
            String meant = attends ? offer.towards(before, wanted) : null;
            Tried tried = attempt(rule, offer, meant, pool, random);
            seconds += tried.seconds();
            if (tried.key() != null) {
                selections++;
                right += tried.key().equals(meant) ? 1 : 0;
                typing = typing.then(offer.typedBy(tried.key()));
            }
        }
        int standing = attends ? typing.rightIn(wanted) : 0;
        return new SpellingTally(
                selections,
                attempts - selections,
                right,
                0,
                0,
                standing,
                typing.symbols().length() - standing,
                typing.erased(),
                seconds);
    }

    private Tried attempt(StoppingRule rule, Offer offer, @Nullable String meant, ResponsePool pool, Random random) {
        KeyAttempt attempt = new KeyAttempt(offer, List.of());
        double seconds = 0;
        Move move = rule.next(attempt, random);
        while (move instanceof Move.Present block) {
            seconds += keyboard.pauseSeconds(
                            attempt.blocks().isEmpty(), !offer.completions().isEmpty())
                    + block.stimuli().size() * keyboard.onsetSeconds();
            attempt = attempt.plus(
                    pool.respond(block, meant == null ? null : keyboard.stimulus(meant, block.step()), random));
            move = rule.next(attempt, random);
        }
        return new Tried(move instanceof Move.Choose chosen ? chosen.key() : null, seconds);
    }
}
