package org.tsutae.server.session;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One channel within a window, as the least and the greatest value in each column of a plot. Unlike dropping samples,
 * that keeps every spike. The line breaks at a gap or a missing value.
 */
final class Trace {
    private static final int COLUMNS = 1000;
    private static final int HEIGHT = 100;
    private static final MathContext SHOWN_DIGITS = new MathContext(4);

    private final ImportedRecording.Channel channel;
    private final double fromSeconds;
    private final double seconds;
    private final double[] lows = new double[COLUMNS];
    private final double[] highs = new double[COLUMNS];
    private final BitSet filled = new BitSet();
    private final BitSet afterBreak = new BitSet();
    private double lastSeconds = Double.NaN;

    Trace(ImportedRecording.Channel channel, double fromSeconds, double seconds) {
        this.channel = channel;
        this.fromSeconds = fromSeconds;
        this.seconds = seconds;
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    }

    /** Takes samples in order, and passes over those outside the window. */
    void add(double timeSeconds, double value) {
        double share = (timeSeconds - fromSeconds) / seconds;
        if (share >= 0 && share < 1 && Double.isFinite(value)) {
            int column = (int) (share * COLUMNS);
            if (!(timeSeconds - lastSeconds <= channel.sampling().longestStepSeconds())) {
                afterBreak.set(column);
            }
            filled.set(column);
            lows[column] = Math.min(lows[column], value);
            highs[column] = Math.max(highs[column], value);
            lastSeconds = timeSeconds;
        }
    }

    public ImportedRecording.Channel channel() {
        return channel;
    }

    public boolean isEmpty() {
        return filled.isEmpty();
    }

    public String low() {
        return rounded(least());
    }

    public String high() {
        return rounded(greatest());
    }

    /** For an SVG of 1000 by 100, which the line fills from top to bottom. */
    public String path() {
        double top = greatest();
        double range = top - least();
        StringBuilder path = new StringBuilder();
        filled.stream().forEach(column -> {
            path.append(path.isEmpty() || afterBreak.get(column) ? 'M' : 'L').append(column);
            path.append(' ').append(depth(top - lows[column], range));
            path.append('V').append(depth(top - highs[column], range));
        });
        return path.toString();
    }

    private double least() {
        return Arrays.stream(lows).min().orElseThrow();
    }

    private double greatest() {
        return Arrays.stream(highs).max().orElseThrow();
    }

    private static long depth(double belowTop, double range) {
        return range > 0 ? Math.round(belowTop / range * HEIGHT) : HEIGHT / 2;
    }

    private static String rounded(double value) {
        BigDecimal shown = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(shown.scale()) <= 7 ? shown.toPlainString() : shown.toString();
    }
}
