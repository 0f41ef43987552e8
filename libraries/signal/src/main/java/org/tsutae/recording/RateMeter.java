package org.tsutae.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds the rate of timestamps, in constant memory. It comes from the whole span less its gaps, so that jitter and
 * rounding cancel.
 */
public final class RateMeter {
    /** Steps may differ from the mean by this share without a warning. */
    private static final double JITTER_TOLERANCE = 0.01;
    /** A lost sample makes a long step but never a short one, so this share of short steps is the clock's doing. */
    private static final double ROUGH_SHARE_SHORT = 0.01;
    /** So is this share of long ones, as when 800 Hz is stamped to the millisecond. */
    private static final double ROUGH_SHARE_LONG = 0.1;
    /** And this share of long ones, if they take most of the time: samples came in bursts of up to 50. */
    private static final double BURST_SHARE = 0.02;
    /** Fewer odd steps than this make no pattern. */
    private static final int ROUGH_COUNT = 10;
    /** Dropping so many bits of a double leaves classes at most 0.4 % wide. */
    private static final int FINE_BITS = 44;
    /** Steps are classed as if they lay between these, which bounds the number of classes. */
    private static final double SHORTEST = 1e-9;

    private static final double LONGEST = 1e9;

    private final NavigableMap<Long, DoubleSummaryStatistics> forward = new TreeMap<>();
    private final NavigableMap<Long, DoubleSummaryStatistics> backward = new TreeMap<>();
    private long count;
    private long still;
    private double last;

    public void add(double seconds) {
        if (!Double.isFinite(seconds)) {
            throw new RecordingException("one of its times is not a number");
        }
        double step = seconds - last;
        last = seconds;
        if (count++ == 0) {
            return;
        } else if (step == 0) {
            still++;
            return;
        }
        long size = Double.doubleToLongBits(Math.min(LONGEST, Math.max(SHORTEST, Math.abs(step)))) >> FINE_BITS;
        (step > 0 ? forward : backward)
                .computeIfAbsent(size, unused -> new DoubleSummaryStatistics())
                .accept(Math.abs(step));
    }

    /**
     * Adds a warning for gaps and one for jitter.
     *
     * @throws RecordingException if the times give no rate
     */
    public Timing timing(List<String> warnings) {
        if (count < 2) {
            throw new RecordingException(count == 0 ? "it holds no data" : "it has one sample, which gives no rate");
        }
        if (upTo(forward, Double.POSITIVE_INFINITY).getCount()
                <= upTo(backward, Double.POSITIVE_INFINITY).getCount()) {
            throw new RecordingException("its times do not increase");
        }
        double usual =
                forwardStepOfRank((upTo(forward, Double.POSITIVE_INFINITY).getCount() + 1) / 2);
        DoubleSummaryStatistics regular = upTo(forward, Timing.GAP_STEPS * usual);
        long steps = regular.getCount();
        double span = regular.getSum();
        double unsteadiness = unsteadiness(usual);
        if (unsteadiness > 0) {
            DoubleSummaryStatistics ahead = upTo(forward, unsteadiness);
            DoubleSummaryStatistics back = upTo(backward, unsteadiness);
            steps = ahead.getCount() + back.getCount() + still;
            span = ahead.getSum() - back.getSum();
        }
        if (span <= 0) {
            throw new RecordingException("its times do not increase");
        }
        double mean = span / steps;
        var timing = new Timing(withoutNoise(1 / mean), count, count - 1 - steps, unsteadiness);
        timing.warning().ifPresent(warnings::add);
        if (unsteadiness > 0 || Math.max(regular.getMax() - mean, mean - regular.getMin()) > JITTER_TOLERANCE * mean) {
            warnings.add("The time between samples varies by more than 1 %; the rate is the mean over the file.");
        }
        return timing;
    }

    /** Samples that are stamped as they arrive in bursts have long steps, which the short ones make up for. */
    private double unsteadiness(double usual) {
        long ahead = upTo(forward, Double.POSITIVE_INFINITY).getCount();
        long tooShort =
                count - 1 - ahead + upTo(forward, usual / Timing.GAP_STEPS).getCount();
        long tooLong = ahead - upTo(forward, Timing.GAP_STEPS * usual).getCount();
        boolean bursts = tooLong >= Math.max(ROUGH_COUNT, BURST_SHARE * count)
                && tooLong * forwardStepOfRank(ahead - tooLong / 2) > count * usual;
        boolean rough = bursts
                || tooShort >= Math.max(ROUGH_COUNT, ROUGH_SHARE_SHORT * count)
                || tooLong >= Math.max(ROUGH_COUNT, ROUGH_SHARE_LONG * count);
        // The longest few steps may be true gaps, and must not set the measure.
        return rough ? 3 * forwardStepOfRank(Math.max(1, ahead - Math.max(ROUGH_COUNT / 2, ahead / 1000))) : 0;
    }

    /** So that 10 Hz does not come out as 9.999999999999998. */
    private static double withoutNoise(double rateHz) {
        return Double.isFinite(rateHz)
                ? new BigDecimal(rateHz).round(new MathContext(12)).doubleValue()
                : rateHz;
    }

    /** The shortest has rank 1. */
    private double forwardStepOfRank(long rank) {
        long seen = 0;
        double step = 0;
        for (DoubleSummaryStatistics size : forward.values()) {
            if (seen < rank) {
                step = size.getAverage();
            }
            seen += size.getCount();
        }
        return step;
    }

    private static DoubleSummaryStatistics upTo(Map<Long, DoubleSummaryStatistics> sizes, double longest) {
        var all = new DoubleSummaryStatistics();
        sizes.values().stream().filter(size -> size.getAverage() <= longest).forEach(all::combine);
        return all;
    }
}
