package org.tsutae.guided;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best of the claims offered to it. Every answer is equally noisy, so the most telling claim is the one whose
 * probability is nearest a half; of nearly equal ones, the easier to follow wins.
 */
final class Splits {
    /** Nearly as telling as an even split, and it counts towards confirming as well. */
    static final double ASK_DIRECTLY_FROM = 0.35;

    /** The score is about the share of an even split's information that a claim gives. */
    private static final double GOOD_SCORE = 0.8;

    private static final double COST_OF_A_VALUE = 0.004;
    private static final double COST_OF_A_POSITION = 0.01;
    private static final double COST_OF_A_RARE_ASPECT = 0.01;
    /** Sets are made of the likeliest values only. */
    private static final int VALUES_COMBINED = 8;

    private @Nullable Claim best;
    private double bestScore = Double.NEGATIVE_INFINITY;

    /** Offers each speakable set of an aspect's values, given the probability of each. */
    void offerSets(Aspect aspect, int position, double[] probabilities) {
        int end = aspect.choices().size() - 1;
        if (aspect != Aspect.MARK) {
            // "Your word is shorter" is a question of its own.
            offer(aspect, position, probabilities[end], 1, () -> List.of(Aspect.END));
        }
        List<Integer> likeliest = Weights.heaviest(Arrays.copyOf(probabilities, end), VALUES_COMBINED);
        offerSubsets(
                aspect, position, probabilities, likeliest.stream().sorted().toList(), aspect.choices());
        for (int first = 0; aspect == Aspect.LETTER && first < end; first++) {
            double probability = 0;
            for (int last = first; last < end; last++) {
                probability += probabilities[last];
                int from = first;
                int to = last + 1;
                offer(
                        aspect,
                        position,
                        probability,
                        Math.min(to - from, Claim.MOST_VALUES + 1),
                        () -> aspect.choices().subList(from, to));
            }
        }
    }

    /** Offers every set of up to three whole words or options. */
    void offerWhole(Aspect aspect, List<String> meanings, double[] probabilities) {
        offerSubsets(
                aspect,
                0,
                probabilities,
                IntStream.range(0, meanings.size()).boxed().toList(),
                meanings);
    }

    boolean hasAGoodOne() {
        return bestScore >= GOOD_SCORE;
    }

    Claim best() {
        return Objects.requireNonNull(best);
    }

    private void offerSubsets(
            Aspect aspect, int position, double[] probabilities, List<Integer> places, List<String> values) {
        for (int set = 1; set < 1 << places.size(); set++) {
            if (Integer.bitCount(set) > Claim.MOST_VALUES) {
                continue;
            }
            double probability = 0;
            for (int rest = set; rest != 0; rest &= rest - 1) {
                probability += probabilities[places.get(Integer.numberOfTrailingZeros(rest))];
            }
            int members = set;
            offer(
                    aspect,
                    position,
                    probability,
                    Integer.bitCount(set),
                    () -> IntStream.range(0, places.size())
                            .filter(i -> (members >> i & 1) == 1)
                            .mapToObj(i -> values.get(places.get(i)))
                            .toList());
        }
    }

    private void offer(Aspect aspect, int position, double probability, int size, Supplier<List<String>> among) {
        double cost = COST_OF_A_VALUE * (size - 1)
                + COST_OF_A_POSITION * Math.max(0, position - 1)
                + (aspect == Aspect.ROW || aspect == Aspect.KANA || aspect == Aspect.MARK ? COST_OF_A_RARE_ASPECT : 0);
        double score = 4 * probability * (1 - probability) * (1 - cost);
        if (score > bestScore) {
            bestScore = score;
            best = new Claim(aspect, position, among.get());
        }
    }
}
