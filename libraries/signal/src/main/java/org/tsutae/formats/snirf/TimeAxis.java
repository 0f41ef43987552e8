package org.tsutae.formats.snirf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RateMeter;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Timing;

/** The times of a data block's samples, and the rate that they imply. */
final class TimeAxis {
    private final HdfTable time;
    private final double unitsPerSecond;
    private final double first;
    /** In the short form, which gives a start and a step in place of every time. */
    private final OptionalDouble step;

    private final Timing timing;

    TimeAxis(HdfTable time, int count, String unit, List<String> warnings, Progress progress) {
        this.time = time;
        unitsPerSecond = unitsPerSecond(unit, warnings);
        first = time.new Cursor().take(1)[0];
        if (!Double.isFinite(first)) {
            throw new RecordingException("one of its times is not a number");
        }
        if (time.size() == count && count > 1) {
            step = OptionalDouble.empty();
            timing = measure(count, warnings, progress);
        } else if (time.size() == 2) {
            step = OptionalDouble.of(time.new Cursor().take(2)[1]);
            if (!(step.getAsDouble() > 0)) {
                throw new RecordingException("its times do not increase");
            }
            timing = Timing.steady(unitsPerSecond / step.getAsDouble(), count);
        } else {
            throw new RecordingException(
                    "it has " + time.size() + " times for " + count + " samples, which gives no rate");
        }
    }

    Timing timing() {
        return timing;
    }

    double startSeconds() {
        return first / unitsPerSecond;
    }

    /** Each call gives so many more times, in seconds after the first sample. */
    IntFunction<double[]> cursor() {
        HdfTable.Cursor stored = time.new Cursor();
        long[] next = {0};
        return count -> {
            double[] seconds = step.isPresent() ? new double[count] : stored.take(count);
            for (int i = 0; i < count; i++) {
                seconds[i] = (step.isPresent() ? next[0]++ * step.getAsDouble() : seconds[i] - first) / unitsPerSecond;
            }
            return seconds;
        };
    }

    private Timing measure(int count, List<String> warnings, Progress progress) {
        var meter = new RateMeter();
        IntFunction<double[]> times = cursor();
        for (int left = count; left > 0; left -= SampleBlock.usualCount(1)) {
            Arrays.stream(times.apply(Math.min(left, SampleBlock.usualCount(1))))
                    .forEach(meter::add);
            progress.at("Opening", 1 - (double) left / count);
        }
        return meter.timing(warnings);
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
}
