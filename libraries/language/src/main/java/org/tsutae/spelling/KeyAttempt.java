package org.tsutae.spelling;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** One attempt at a key, with its evidence so far. */
public record KeyAttempt(Offer offer, List<Block> blocks) {
    public KeyAttempt plus(Block block) {
        return new KeyAttempt(
                offer, Stream.concat(blocks.stream(), Stream.of(block)).toList());
    }

    /** The probability of each key, given that the patient attends to one. */
    Map<String, Double> posterior() {
        Map<String, Double> posterior = logWeights();
        double total = logOfSum(posterior.values());
        posterior.replaceAll((key, log) -> Math.exp(log - total));
        return posterior;
    }

    /** How much likelier the responses are if the patient attends to some key than to none, by the classifier's word. */
    double attention() {
        return Math.exp(logOfSum(logWeights().values()));
    }

    /** That of each stimulus of a step, the likeliest first. */
    List<Map.Entry<String, Double>> ranked(int step) {
        Map<String, Double> stimuli = new LinkedHashMap<>();
        posterior().forEach((key, p) -> stimuli.merge(offer.keyboard().stimulus(key, step), p, Double::sum));
        return stimuli.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList();
    }

    /** The key whose stimuli have the largest summed score. */
    String highestScoring() {
        return largest(sums(Block::scores));
    }

    String likeliest() {
        return largest(logWeights());
    }

    double probability(String key) {
        return posterior().getOrDefault(key, 0.0);
    }

    List<Block> at(int step) {
        return blocks.stream().filter(block -> block.step() == step).toList();
    }

    private Map<String, Double> logWeights() {
        Map<String, Double> weights = sums(Block::logRatios);
        offer.prior().forEach((key, prior) -> weights.merge(key, Math.log(prior), Double::sum));
        return weights;
    }

    /** For each key, over all the times that its stimuli came. */
    private Map<String, Double> sums(Function<Block, List<Double>> values) {
        Map<String, Double> byKey = new LinkedHashMap<>();
        for (int step = 0; step < offer.keyboard().steps(); step++) {
            Map<String, Double> byStimulus = new HashMap<>();
            for (Block block : at(step)) {
                for (int i = 0; i < block.stimuli().size(); i++) {
                    byStimulus.merge(block.stimuli().get(i), values.apply(block).get(i), Double::sum);
                }
            }
            for (String key : offer.prior().keySet()) {
                byKey.merge(key, byStimulus.getOrDefault(offer.keyboard().stimulus(key, step), 0.0), Double::sum);
            }
        }
        return byKey;
    }

    private static String largest(Map<String, Double> byKey) {
        return Collections.max(byKey.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static double logOfSum(Collection<Double> logs) {
        double largest = Collections.max(logs);
        return largest
                + Math.log(logs.stream()
                        .mapToDouble(log -> Math.exp(log - largest))
                        .sum());
    }
}
