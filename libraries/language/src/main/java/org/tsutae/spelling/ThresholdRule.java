package org.tsutae.spelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Oken's rule: all symbols in two blocks, until one is 90 % likely or four such sequences have passed. */
final class ThresholdRule implements StoppingRule {
    private static final double THRESHOLD = 0.9;
    private static final int MOST_SEQUENCES = 4;

    @Override
    public Move next(KeyAttempt attempt, Random random) {
        int blocks = attempt.blocks().size();
        List<String> symbols = new ArrayList<>(attempt.offer().stimuli(0));
        Collections.shuffle(symbols, random);
        if (blocks % 2 == 1) {
            symbols.removeAll(attempt.blocks().get(blocks - 1).stimuli());
            return new Move.Present(0, symbols);
        }
        String key = attempt.likeliest();
        double probability = attempt.probability(key);
        return blocks > 0 && (probability >= THRESHOLD || blocks == 2 * MOST_SEQUENCES)
                ? new Move.Choose(key, probability, null)
                : new Move.Present(0, List.copyOf(symbols.subList(0, symbols.size() / 2)));
    }
}
