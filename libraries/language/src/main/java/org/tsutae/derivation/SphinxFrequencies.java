package org.tsutae.derivation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** How often each English word occurs: the unigrams of CMU Sphinx's trigram model, in its binary trie format. */
final class SphinxFrequencies {
    private static final int WORD_COUNT_OFFSET = "Trie Language Model".length() + 1;
    /** After three n-gram counts, a quantiser type and three quantiser tables. */
    private static final int UNIGRAM_OFFSET = WORD_COUNT_OFFSET + 4 * Integer.BYTES + 3 * 65_536 * Float.BYTES;

    private static final int UNIGRAM_BYTES = 12;
    private static final double LOG_BASE = 1.0001;

    private SphinxFrequencies() {}

    static Map<String, Double> read() {
        byte[] bytes = Resources.bytes("/edu/cmu/sphinx/models/en-us/en-us.lm.bin");
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        var frequencies = new HashMap<String, Double>();
        // The file ends with its words, each closed by a zero byte, so they are read from the last to the first.
        int end = bytes.length - 1;
        for (int word = file.getInt(WORD_COUNT_OFFSET) - 1; word >= 0; word--) {
            int start = end;
            while (bytes[start - 1] != 0) {
                start--;
            }
            double logProbability = file.getFloat(UNIGRAM_OFFSET + word * UNIGRAM_BYTES);
            frequencies.put(new String(bytes, start, end - start, UTF_8), Math.pow(LOG_BASE, logProbability));
            end = start - 1;
        }
        return frequencies;
    }
}
