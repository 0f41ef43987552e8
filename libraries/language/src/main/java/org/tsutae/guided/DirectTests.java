package org.tsutae.guided;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The odds against a coin from the questions about one meaning alone. They need no prior and no known accuracy: unless
 * the patient means it, they reach 100 at most once in a hundred times, even if the patient falls asleep halfway.
 */
final class DirectTests {
    private final Map<String, double[]> byMeaning = new HashMap<>();

    void hear(String meaning, boolean claimHolds, Answer answer) {
        double[] odds = byMeaning.computeIfAbsent(meaning, first -> Answer.priors());
        Arrays.setAll(odds, level -> Math.min(Outlook.MOST_ODDS, odds[level] * answer.factor(level, claimHolds)));
    }

    double odds(String meaning) {
        double[] odds = byMeaning.get(meaning);
        return odds == null ? 1 : Arrays.stream(odds).sum();
    }
}
