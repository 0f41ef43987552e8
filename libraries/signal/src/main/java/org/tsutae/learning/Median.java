package org.tsutae.learning;

import java.util.Arrays;

/** The middle of some values, which a movement hardly shifts. */
public final class Median {
    private Median() {}

    /** Of the first {@code count} values, which are sorted in place; 0 if there are none. */
    public static double of(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return count == 0 ? 0 : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
