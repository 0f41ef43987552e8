package org.tsutae.guided;

import java.util.Arrays;
import java.util.List;

/**
 * Every string of letters or morae at once, at one level of trust. Given its length, a string's positions are
 * independent, and a claim about one position leaves them so; that is why so many can be weighed exactly.
 */
final class Spellings {
    private final List<Aspect> tracks;
    /** The weight of all strings of each length. */
    private final double[] lengths;
    /** By track, position and choice: shares that add up to 1. */
    private final double[][][] symbols;

    Spellings(SpellingPrior prior, double weight) {
        tracks = prior.tracks;
        lengths = Arrays.stream(prior.lengths).map(share -> share * weight).toArray();
        symbols = new double[tracks.size()][SpellingPrior.LONGEST][];
        for (int track = 0; track < tracks.size(); track++) {
            Arrays.fill(symbols[track], prior.symbols[track]);
        }
    }

    /** Multiplies each string by the factor of its symbol at a position. The last factor is for those that end before. */
    void multiply(Aspect track, int position, double[] factors) {
        double mean = 0;
        if (position <= lengths.length) {
            double[] before = shares(track, position);
            for (int symbol = 0; symbol < before.length; symbol++) {
                mean += before[symbol] * factors[symbol];
            }
            double[] after = new double[before.length];
            for (int symbol = 0; symbol < before.length; symbol++) {
                after[symbol] = before[symbol] * factors[symbol] / mean;
            }
            symbols[tracks.indexOf(track)][position - 1] = after;
        }
        for (int length = 1; length <= lengths.length; length++) {
            lengths[length - 1] *= length >= position ? mean : factors[factors.length - 1];
        }
    }

    void multiply(double factor) {
        Arrays.setAll(lengths, i -> lengths[i] * factor);
    }

    double weightOfLengths(int shortest, int longest) {
        double weight = 0;
        for (int length = shortest; length <= longest; length++) {
            weight += lengths[length - 1];
        }
        return weight;
    }

    /** Among the strings that reach this position. The array is not to be changed. */
    double[] shares(Aspect track, int position) {
        return symbols[tracks.indexOf(track)][position - 1];
    }

    /** Takes one string as its symbols, by track and position. */
    double weightOf(int[][] spelling) {
        double weight = lengths[spelling[0].length - 1];
        for (int track = 0; track < spelling.length; track++) {
            for (int at = 0; at < spelling[track].length; at++) {
                weight *= symbols[track][at][spelling[track][at]];
            }
        }
        return weight;
    }
}
