package org.tsutae.spelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Presents only the likely stimuli, and types a key once it is nearly certain and its odds against no attention reach
 * 50. Those odds are the key's prior times the {@link Block#lead} of its stimuli. Without attention their sum over all
 * keys stays 1 on average, so by Ville's inequality it ever reaches 50 in at most 2 % of attempts.
 */
final class GuardedRule implements StoppingRule {
    private static final double ODDS = 50;
    private static final double SURE = 0.99;

    /** Each step's own stimuli must speak for the key, so that the language model never settles one alone. */
    private static final double LEAD_AT_EACH_STEP = 3;

    private static final double SHARE_PRESENTED = 0.95;

    /** A response needs the attended stimulus to be rare. */
    private static final int FEWEST_STIMULI = 5;

    private static final int MOST_STIMULI = 14;
    private static final int MOST_SEQUENCES = 3;
    private static final int MOST_STIMULI_A_STEP = 200;

    /** Wald's lower bound: an attempt by a patient who attends sinks this low about once in 1,000. */
    private static final double HOPELESS = 0.001;

    @Override
    public Move next(KeyAttempt attempt, Random random) {
        Keyboard keyboard = attempt.offer().keyboard();
        int last = keyboard.steps() - 1;
        // The row can bring a settled column back into doubt, and then the column is asked again.
        int step = settled(attempt, 0) || !(attempt.at(last).isEmpty() || settled(attempt, last)) ? last : 0;
        String key = attempt.likeliest();
        double[] leads = IntStream.rangeClosed(0, last)
                .mapToDouble(each -> lead(attempt, each, keyboard.stimulus(key, each)))
                .toArray();
        double odds = Arrays.stream(leads).reduce(attempt.offer().prior().getOrDefault(key, 0.0), (a, b) -> a * b);
        double probability = attempt.probability(key);
        if (probability >= SURE && odds >= ODDS && Arrays.stream(leads).allMatch(lead -> lead >= LEAD_AT_EACH_STEP)) {
            return new Move.Choose(key, probability, odds);
        } else if (presented(attempt, step) >= MOST_STIMULI_A_STEP || attempt.attention() < HOPELESS) {
            return new Move.Decline();
        }
        List<String> likely = likely(attempt.ranked(step));
        // No pause is spent on rows that cannot yet settle it. A letter shown twice running would be seen once.
        double sequences = step > 0 ? Math.min(MOST_SEQUENCES, Math.log(ODDS / odds) / Math.log(likely.size())) : 0;
        List<String> stimuli = new ArrayList<>();
        do {
            Collections.shuffle(likely, random);
            stimuli.addAll(likely);
        } while (stimuli.size() < sequences * likely.size());
        return new Move.Present(step, stimuli);
    }

    /** With half the doubt that the key may have, so that two settled steps settle it. */
    private static boolean settled(KeyAttempt attempt, int step) {
        Map.Entry<String, Double> best = attempt.ranked(step).get(0);
        return best.getValue() >= (1 + SURE) / 2 && lead(attempt, step, best.getKey()) >= LEAD_AT_EACH_STEP;
    }

    private static int presented(KeyAttempt attempt, int step) {
        return attempt.at(step).stream()
                .mapToInt(block -> block.stimuli().size())
                .sum();
    }

    private static double lead(KeyAttempt attempt, int step, String stimulus) {
        return attempt.at(step).stream()
                .mapToDouble(block -> block.lead(stimulus))
                .reduce(1, (a, b) -> a * b);
    }

    private static List<String> likely(List<Map.Entry<String, Double>> ranked) {
        List<String> likely = new ArrayList<>();
        double share = 0;
        for (Map.Entry<String, Double> stimulus : ranked) {
            if (likely.size() < FEWEST_STIMULI || (share < SHARE_PRESENTED && likely.size() < MOST_STIMULI)) {
                likely.add(stimulus.getKey());
                share += stimulus.getValue();
            }
        }
        return likely;
    }
}
