package org.tsutae.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RateMeter;
import org.tsutae.recording.Recording;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.StartTime;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/** A recording in memory, whose small blocks make writers cross their borders. */
@SuppressWarnings("ArrayRecordComponent") // Never compared
public record MadeRecording(Contents contents, double[] times, double[][] values) implements OpenRecording {
    private static final int BLOCK = 37;

    /** Evenly spaced samples, with an array of values for each name. */
    public static MadeRecording of(double rateHz, List<String> names, double[]... values) {
        double[] times = IntStream.range(0, values[0].length)
                .mapToDouble(i -> i / rateHz)
                .toArray();
        Timing timing = Timing.steady(rateHz, times.length);
        List<ListedChannel> channels = names.stream()
                .map(name -> ListedChannel.named(name, "V", timing))
                .toList();
        return new MadeRecording(new Contents("made", channels, List.of(), Optional.empty(), List.of()), times, values);
    }

    /** Two wavelengths of one pair of optodes. */
    public static MadeRecording light(double rateHz, int count) {
        var random = new SplittableRandom(1);
        return of(
                rateHz,
                List.of("S1_D1 760", "S1_D1 850"),
                random.doubles(count, 1, 2).toArray(),
                random.doubles(count, 3, 4).toArray());
    }

    public MadeRecording with(Recording.Event... events) {
        return new MadeRecording(
                new Contents("made", contents.channels(), List.of(events), contents.start(), List.of()), times, values);
    }

    public MadeRecording from(StartTime start) {
        return new MadeRecording(
                new Contents("made", contents.channels(), contents.events(), Optional.of(start), List.of()),
                times,
                values);
    }

    public MadeRecording timed(IntToDoubleFunction time) {
        double[] other = IntStream.range(0, times.length).mapToDouble(time).toArray();
        var meter = new RateMeter();
        Arrays.stream(other).forEach(meter::add);
        Timing timing = meter.timing(new ArrayList<>());
        List<ListedChannel> channels = contents.channels().stream()
                .map(channel -> new ListedChannel(channel.info(), timing, channel.optics()))
                .toList();
        return new MadeRecording(
                new Contents("made", channels, contents.events(), contents.start(), List.of()), other, values);
    }

    /** Returns the losses. */
    public List<String> writeTo(Path file) {
        return Conversion.write(this, file, true, Progress.NONE).losses();
    }

    @Override
    public BlockCursor blocks(Track track) {
        int[] next = {0};
        return () -> {
            int from = next[0];
            next[0] = Math.min(times.length, from + BLOCK);
            double[] rows = new double[(next[0] - from) * values.length];
            Arrays.setAll(rows, i -> values[i % values.length][from + i / values.length]);
            return from == times.length ? null : new SampleBlock(Arrays.copyOfRange(times, from, next[0]), rows);
        };
    }

    @Override
    public void close() {}
}
