package org.tsutae.formats.snirf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tsutae.recording.RecordingException;

/** The times of a data block's samples, and the rate that they imply. */
final class TimeAxis {
    /** A step longer than this many usual ones is a gap. */
    private static final double GAP_STEPS = 1.5;
    /** Steps may differ from the mean by this share without a warning. */
    private static final double JITTER_TOLERANCE = 0.01;

    final double startSeconds;
    /** Seconds after the first sample. */
    final double[] seconds;

    final double rateHz;

    TimeAxis(double[] time, int count, String unit, List<String> warnings) {
        if (!Arrays.stream(time).allMatch(Double::isFinite)) {
            throw new RecordingException("its time vector holds a value that is not a number");
        }
        double unitsPerSecond = unitsPerSecond(unit, warnings);
        seconds = new double[count];
        if (time.length == count && count > 1) {
            Arrays.setAll(seconds, i -> (time[i] - time[0]) / unitsPerSecond);
            rateHz = measureRate(seconds, warnings);
        } else if (time.length == 2) {
            // The short form: a start and a step.
            Arrays.setAll(seconds, i -> i * time[1] / unitsPerSecond);
            rateHz = unitsPerSecond / time[1];
        } else {
            throw new RecordingException(
                    "it has " + time.length + " times for " + count + " samples, which gives no rate");
        }
        if (!Double.isFinite(rateHz) || rateHz <= 0) {
            throw new RecordingException("its times do not increase");
        }
        startSeconds = time[0] / unitsPerSecond;
    }

    private static double unitsPerSecond(String unit, List<String> warnings) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "s", "sec", "second", "seconds" -> 1;
            case "ms", "msec", "millisecond", "milliseconds" -> 1e3;
            case "us", "µs", "μs" -> 1e6;
            case "", "unknown" -> {
                warnings.add("The file does not give its time unit; seconds are assumed.");
                yield 1;
            }
            default -> throw new RecordingException("its time unit '" + unit + "' is not s, ms or us");
        };
    }

    /** From the whole span less its gaps, so that jitter and float32 rounding cancel. */
    private static double measureRate(double[] seconds, List<String> warnings) {
        double[] steps = IntStream.range(1, seconds.length)
                .mapToDouble(i -> seconds[i] - seconds[i - 1])
                .sorted()
                .toArray();
        double usual = steps[steps.length / 2];
        var regular = Arrays.stream(steps)
                .filter(step -> step > 0 && step <= GAP_STEPS * usual)
                .summaryStatistics();
        if (regular.getCount() < steps.length) {
            warnings.add("Time leaps or goes back at " + (steps.length - regular.getCount()) + " of " + seconds.length
                    + " samples; a trial across such a place is void.");
        }
        double mean = regular.getAverage();
        if (Math.max(regular.getMax() - mean, mean - regular.getMin()) > JITTER_TOLERANCE * mean) {
            warnings.add("The time between samples varies by more than 1 %; the rate is the mean over the file.");
        }
        return 1 / mean;
    }
}
