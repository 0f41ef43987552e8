package org.tsutae.spelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Halder's rule: every sound so many times, then the column and row with the highest summed scores. */
public record RepetitionRule(int repetitions) implements StoppingRule {
    public static final int MOST = 10;

    private static final double WANTED_ACCURACY = 0.7;
    private static final int SPARE = 3;

    /** A calibration's syllable, with held-out scores for {@link #MOST} repetitions of both steps. */
    public record Known(String key, List<Block> blocks) {}

    /** Three more repetitions than got 70 % of these syllables right. */
    public static RepetitionRule fittedTo(List<Known> syllables) {
        int enough = IntStream.rangeClosed(1, MOST)
                .filter(count -> syllables.stream()
                                .filter(known -> rightAfter(count, known))
                                .count()
                        >= WANTED_ACCURACY * syllables.size() - 1e-9)
                .findFirst()
                .orElse(MOST);
        return new RepetitionRule(Math.min(MOST, enough + SPARE));
    }

    @Override
    public Move next(KeyAttempt attempt, Random random) {
        int step = attempt.blocks().size();
        if (step == Keyboard.AUDITORY.steps()) {
            String key = attempt.highestScoring();
            return new Move.Choose(key, attempt.probability(key), null);
        }
        List<String> sounds = new ArrayList<>(attempt.offer().stimuli(step));
        List<String> all = new ArrayList<>();
        while (all.size() < repetitions * sounds.size()) {
            Collections.shuffle(sounds, random);
            // The response to a sound that comes twice running is lost in the first.
            if (all.isEmpty() || !all.get(all.size() - 1).equals(sounds.get(0))) {
                all.addAll(sounds);
            }
        }
        return new Move.Present(step, all);
    }

    private static boolean rightAfter(int count, Known known) {
        List<Block> first = known.blocks().stream()
                .map(block -> new Block(
                        block.step(),
                        block.stimuli().subList(0, block.stimuli().size() / MOST * count),
                        block.scores(),
                        block.logRatios()))
                .toList();
        return new KeyAttempt(Offer.even(Keyboard.AUDITORY), first)
                .highestScoring()
                .equals(known.key());
    }
}
