package org.tsutae.spelling;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Stimuli that came without a pause, with what the EEG made of each.
 *
 * @param scores the classifier's
 * @param logRatios how much likelier each response is after an attended stimulus than after another, as a natural logarithm
 */
public record Block(int step, List<String> stimuli, List<Double> scores, List<Double> logRatios) {
    /** Before there is a classifier. */
    public static Block unscored(int step, List<String> stimuli) {
        List<Double> zeros = Collections.nCopies(stimuli.size(), 0.0);
        return new Block(step, stimuli, zeros, zeros);
    }

    /**
     * Its ratio against the mean of its sequence's, multiplied over the block's sequences. If the EEG does not depend on
     * which stimulus is which, their random order makes this 1 on average, however wrong the classifier is.
     */
    double lead(String stimulus) {
        int length = Set.copyOf(stimuli).size();
        double lead = 1;
        for (int place = 0; place < stimuli.size(); place++) {
            if (stimuli.get(place).equals(stimulus)) {
                int first = place - place % length;
                double sum = logRatios.subList(first, first + length).stream()
                        .mapToDouble(Math::exp)
                        .sum();
                lead *= length * Math.exp(logRatios.get(place)) / sum;
            }
        }
        return lead;
    }
}
