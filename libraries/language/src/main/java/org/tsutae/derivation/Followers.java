package org.tsutae.derivation;

import java.util.Arrays;

/** The words that are listed after one context, with their probabilities. They are added in rising order. */
final class Followers {
    private int[] words = new int[1];
    private double[] cumulative = new double[1];
    private int count;

    void add(int word, double probability) {
        if (count == words.length) {
            words = Arrays.copyOf(words, 2 * count);
            cumulative = Arrays.copyOf(cumulative, 2 * count);
        }
        words[count] = word;
        cumulative[count] = total() + probability;
        count++;
    }

    double total() {
        return count == 0 ? 0 : cumulative[count - 1];
    }

    /** The word at this point between 0 and the {@link #total}. */
    int at(double point) {
        int found = Arrays.binarySearch(cumulative, 0, count, point);
        return words[Math.min(count - 1, found < 0 ? -found - 1 : found)];
    }

    boolean has(int word) {
        return Arrays.binarySearch(words, 0, count, word) >= 0;
    }
}
