package org.tsutae.derivation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** CMU Sphinx's English word trigram model, in its binary trie format, which lists each n-gram from its last word. */
final class SphinxModel {
    private static final int COUNTS_OFFSET = "Trie Language Model".length() + 1;
    private static final int QUANTISED_BITS = 16;
    private static final int TABLE_BYTES = Float.BYTES << QUANTISED_BITS;

    /** After three n-gram counts and a quantiser type: bigrams' probabilities and back-offs, trigrams' probabilities. */
    private static final int TABLES_OFFSET = COUNTS_OFFSET + 4 * Integer.BYTES;

    private static final int UNIGRAM_OFFSET = TABLES_OFFSET + 3 * TABLE_BYTES;
    private static final int UNIGRAM_BYTES = 12;
    private static final double LOG_BASE = 1.0001;

    private final ByteBuffer file = ByteBuffer.wrap(Resources.bytes("/edu/cmu/sphinx/models/en-us/en-us.lm.bin"))
            .order(ByteOrder.LITTLE_ENDIAN);
    private final List<String> words = readWords();

    interface Listener {
        /** {@code first} is −1 for a bigram. */
        void ngram(int first, int second, int word, double probability);
    }

    List<String> words() {
        return words;
    }

    double frequency(int word) {
        return StrictMath.pow(LOG_BASE, file.getFloat(UNIGRAM_OFFSET + word * UNIGRAM_BYTES));
    }

    Map<String, Double> frequencies() {
        Map<String, Double> frequencies = new HashMap<>();
        for (int word = words.size() - 1; word >= 0; word--) {
            frequencies.put(words.get(word), frequency(word));
        }
        return frequencies;
    }

    /** Every bigram and trigram, in the order of their last words. */
    void forEach(Listener listener) {
        int wordBits = bitsFor(words.size());
        int nextBits = bitsFor(count(3));
        long bigramBits = wordBits + 2L * QUANTISED_BITS + nextBits;
        long bigrams = 8L * (UNIGRAM_OFFSET + (words.size() + 1L) * UNIGRAM_BYTES);
        long trigrams = bigrams + 8 * (((count(2) + 1) * bigramBits + 7) / 8 + Long.BYTES);
        double[] bigramTable = table(0);
        double[] trigramTable = table(2);
        for (int word = 0; word < words.size(); word++) {
            for (int bigram = firstBigram(word); bigram < firstBigram(word + 1); bigram++) {
                long at = bigrams + bigram * bigramBits;
                int second = bits(at, wordBits);
                listener.ngram(-1, second, word, bigramTable[bits(at + wordBits + QUANTISED_BITS, QUANTISED_BITS)]);
                long next = at + bigramBits - nextBits;
                for (long trigram = bits(next, nextBits); trigram < bits(next + bigramBits, nextBits); trigram++) {
                    long place = trigrams + trigram * (wordBits + QUANTISED_BITS);
                    listener.ngram(
                            bits(place, wordBits), second, word, trigramTable[bits(place + wordBits, QUANTISED_BITS)]);
                }
            }
        }
    }

    private double[] table(int place) {
        return IntStream.range(0, 1 << QUANTISED_BITS)
                .mapToDouble(i ->
                        StrictMath.pow(LOG_BASE, file.getFloat(TABLES_OFFSET + place * TABLE_BYTES + i * Float.BYTES)))
                .toArray();
    }

    private int count(int order) {
        return file.getInt(COUNTS_OFFSET + (order - 1) * Integer.BYTES);
    }

    private int firstBigram(int word) {
        return file.getInt(UNIGRAM_OFFSET + word * UNIGRAM_BYTES + 2 * Float.BYTES);
    }

    private int bits(long at, int count) {
        return (int) ((file.getLong((int) (at / 8)) >>> (at % 8)) & ((1L << count) - 1));
    }

    private static int bitsFor(int largest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
    }

    /** The file ends with them, each closed by a zero byte, so they are read from the last to the first. */
    private List<String> readWords() {
        byte[] bytes = file.array();
        String[] found = new String[count(1)];
        int end = bytes.length - 1;
        for (int word = found.length - 1; word >= 0; word--) {
            int start = end;
            while (bytes[start - 1] != 0) {
                start--;
            }
            found[word] = new String(bytes, start, end - start, UTF_8);
            end = start - 1;
        }
        return List.of(found);
    }
}
