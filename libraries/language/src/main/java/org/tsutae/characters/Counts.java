package org.tsutae.characters;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How often each run of symbols of one length occurs. A run is a number, whose last digit is its last symbol. */
public final class Counts {
    private static final String FORMAT = "tsutae-characters 1";

    private final long[] runs;
    private final int[] counts;

    private Counts(long[] runs, int[] counts) {
        this.runs = runs;
        this.counts = counts;
    }

    /** Of the alphabet's longest runs in phrases that are already folded. */
    public static Counts in(Alphabet alphabet, List<String> phrases) {
        long[] all = new long[phrases.stream().mapToInt(String::length).sum()];
        long span = span(alphabet, alphabet.order());
        int at = 0;
        for (String phrase : phrases) {
            long run = 0;
            for (int i = 0; i < phrase.length(); i++) {
                run = extended(alphabet, run, phrase.charAt(i)) % span;
                all[at++] = run;
            }
        }
        return tally(all);
    }

    static Counts read(DataInputStream file) throws IOException {
        String format = file.readUTF();
        if (!format.equals(FORMAT)) {
            throw new IOException("it is of an unknown format: " + format);
        }
        long[] runs = new long[file.readInt()];
        int[] counts = new int[runs.length];
        for (int i = 0; i < runs.length; i++) {
            runs[i] = (i == 0 ? 0 : runs[i - 1]) + file.readInt();
            counts[i] = file.readInt();
        }
        return new Counts(runs, counts);
    }

    public void write(DataOutputStream file) throws IOException {
        file.writeUTF(FORMAT);
        file.writeInt(runs.length);
        for (int i = 0; i < runs.length; i++) {
            file.writeInt(Math.toIntExact(runs[i] - (i == 0 ? 0 : runs[i - 1])));
            file.writeInt(counts[i]);
        }
    }

    /** How many runs of this length there are. The digit 0 stands for the time before a phrase. */
    static long span(Alphabet alphabet, int length) {
        return LongStream.range(0, length)
                .reduce(1, (span, digit) -> span * (alphabet.symbols().length() + 1));
    }

    static long extended(Alphabet alphabet, long run, char symbol) {
        int place = alphabet.symbols().indexOf(symbol);
        if (place < 0) {
            throw new IllegalArgumentException("the keyboard has no symbol " + symbol);
        }
        return run * (alphabet.symbols().length() + 1) + place + 1;
    }

    /** Kneser and Ney's counts: after how many different symbols each run that is one shorter was seen. */
    Counts shorter(long shorterSpan) {
        return tally(Arrays.stream(runs).map(run -> run % shorterSpan).toArray());
    }

    /** The count of each of so many symbols after this context. */
    int[] after(long context, int symbols) {
        long first = context * (symbols + 1) + 1;
        int found = Arrays.binarySearch(runs, first);
        int[] following = new int[symbols];
        for (int i = found < 0 ? -found - 1 : found; i < runs.length && runs[i] < first + symbols; i++) {
            following[(int) (runs[i] - first)] = counts[i];
        }
        return following;
    }

    private static Counts tally(long[] all) {
        Arrays.sort(all);
        int[] starts = IntStream.rangeClosed(0, all.length)
                .filter(i -> i == 0 || i == all.length || all[i] != all[i - 1])
                .toArray();
        return new Counts(
                IntStream.range(1, starts.length)
                        .mapToLong(i -> all[starts[i - 1]])
                        .toArray(),
                IntStream.range(1, starts.length)
                        .map(i -> starts[i] - starts[i - 1])
                        .toArray());
    }
}
