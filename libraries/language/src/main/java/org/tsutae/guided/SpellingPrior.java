package org.tsutae.guided;

import java.util.Arrays;
import java.util.List;
import org.tsutae.language.Language;

/** How long words are, and how often each symbol comes, by a lexicon's own words. Small ones are smoothed towards even. */
final class SpellingPrior {
    /** The most letters or morae that can be spelled. */
    static final int LONGEST = 16;

    /** As if this many more words and symbols had been seen, of every kind alike. */
    private static final double SMOOTHING = 50;

    /** The aspects whose values at each position make up a spelling. */
    final List<Aspect> tracks;
    /** By length less one. */
    final double[] lengths;
    /** By track, then by choice. A letter or mora is never the end, which the length stands for. */
    final double[][] symbols;

    SpellingPrior(Lexicon lexicon) {
        tracks = lexicon.language() == Language.JA ? List.of(Aspect.KANA, Aspect.MARK) : List.of(Aspect.LETTER);
        int end = tracks.get(0).choices().size() - 1;
        int[] lengthOf = new int[lexicon.readings().size()];
        symbols = new double[tracks.size()][];
        for (int track = 0; track < tracks.size(); track++) {
            double[] counts =
                    new double[track == 0 ? end : tracks.get(track).choices().size()];
            for (int position = 1; position <= LONGEST; position++) {
                int[] sounds = lexicon.values(tracks.get(0), position);
                int[] values = lexicon.values(tracks.get(track), position);
                for (int word = 0; word < values.length; word++) {
                    if (sounds[word] != end && values[word] >= 0) {
                        counts[values[word]]++;
                        lengthOf[word] = Math.max(lengthOf[word], position);
                    }
                }
            }
            symbols[track] = smoothed(counts);
        }
        double[] counts = new double[LONGEST];
        Arrays.stream(lengthOf).filter(length -> length > 0).forEach(length -> counts[length - 1]++);
        lengths = smoothed(counts);
    }

    private static double[] smoothed(double[] counts) {
        double total = Arrays.stream(counts).sum() + SMOOTHING;
        return Arrays.stream(counts)
                .map(count -> (count + SMOOTHING / counts.length) / total)
                .toArray();
    }
}
