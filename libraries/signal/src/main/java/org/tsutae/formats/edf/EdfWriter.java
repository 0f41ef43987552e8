package org.tsutae.formats.edf;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.recording.Contents;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.NearestSamples;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.StartTime;
import org.tsutae.recording.Track;
import org.tsutae.recording.ValueSummary;

/** Writes EDF+ or BDF+, continuous unless the recording has gaps. Callers use {@code Conversion}. */
public final class EdfWriter {
    private final OpenRecording source;
    private final Depth depth;
    private final Progress progress;
    /** The fastest first. */
    private final List<Track> tracks;

    private final Track fastest;
    private final List<Run> runs;
    private final RecordLength length;
    private final RecordTimes times;
    private final List<String> losses = new ArrayList<>();

    private EdfWriter(OpenRecording source, Depth depth, Progress progress) {
        this.source = source;
        this.depth = depth;
        this.progress = progress;
        if (source.contents().channels().size() >= EdfHeader.MAX_SIGNALS) {
            throw new RecordingException(depth + " holds at most " + (EdfHeader.MAX_SIGNALS - 1) + " channels");
        }
        tracks = source.contents().tracks().stream()
                .sorted(Comparator.comparingDouble(Track::rateHz).reversed())
                .toList();
        fastest = tracks.get(0);
        runs = Run.of(source, fastest, progress);
        length = RecordLength.choose(tracks, runs, depth);
        times = new RecordTimes(runs, length);
        if (times.records() > EdfHeader.MAX_RECORDS) {
            throw new RecordingException(depth + " holds at most " + EdfHeader.MAX_RECORDS + " records");
        }
    }

    /** Returns what the format could not hold, one line each. */
    public static List<String> write(OpenRecording source, Sink file, Depth depth, Progress progress) {
        var writer = new EdfWriter(source, depth, progress);
        writer.writeTo(file);
        return writer.losses;
    }

    private void writeTo(Sink file) {
        Contents contents = source.contents();
        Optional<LocalDateTime> start = contents.start().map(StartTime::local).filter(StartDate::fits);
        var annotations = new AnnotationSignal(
                contents.events(),
                times,
                start.map(time -> time.get(ChronoField.MICRO_OF_SECOND) / 1e6).orElse(0.0));
        EdfHeader header = header(start, annotations.signal(depth));
        var nearest = new NearestSamples(contents.events(), fastest.timing());
        file.write(0, header.toBytes());
        writeRecords(file, header, nearest);
        annotations.write(file, header, nearest, fastest.rateHz(), losses);
        if (contents.start().isPresent() && start.isEmpty()) {
            losses.add("The start is left out: the header holds the years 1985 to 2084.");
        } else if (contents.start().flatMap(StartTime::offset).isPresent()) {
            losses.add("The start keeps its local time, without its time zone.");
        }
    }

    private EdfHeader header(Optional<LocalDateTime> start, Signal annotations) {
        Map<ListedChannel, ValueSummary> summaries = source.summariseAll(progress);
        var fitter = new SignalFitter(depth);
        List<Signal> signals = new ArrayList<>();
        summaries.forEach((channel, values) ->
                signals.add(fitter.fit(channel, values, length.samplesOf(channel.timing(), fastest.timing()))));
        signals.add(annotations);
        fitter.addLosses(losses);
        return new EdfHeader(
                depth,
                runs.size() == 1 ? EdfHeader.Kind.CONTINUOUS : EdfHeader.Kind.DISCONTINUOUS,
                start,
                filling(summaries.values().stream()
                        .mapToLong(ValueSummary::missing)
                        .sum()),
                times.records(),
                length.seconds(),
                signals);
    }

    private Filling filling(long missing) {
        int atEnd = length.paddingFor(runs.get(runs.size() - 1).count());
        long inGaps = times.records() * length.samples() - fastest.count() - atEnd;
        if (missing > 0) {
            losses.add("Missing values are stored as a channel's minimum, which only Tsutae reads as missing: "
                    + missing + ".");
        }
        if (runs.size() > 1) {
            losses.add(
                    "Gaps are kept, as " + depth + "+D, but many programs close them up: " + (runs.size() - 1) + ".");
        }
        if (inGaps > 0) {
            losses.add(
                    "Records before gaps are filled up with missing samples, stored as the minimum: " + inGaps + ".");
        }
        if (times.moved() > 0) {
            losses.add(
                    "Records may not overlap, so stretches after a leap of time begin later: " + times.moved() + ".");
        }
        if (atEnd > 0) {
            losses.add("The last record is filled up with copies of the last sample, which only Tsutae drops: " + atEnd
                    + ".");
        }
        return new Filling(atEnd, missing + inGaps > 0);
    }

    private void writeRecords(Sink file, EdfHeader header, NearestSamples nearest) {
        long[] sample = {0};
        double[] furthest = {0};
        DoubleConsumer watch = seconds -> {
            nearest.add(seconds);
            furthest[0] = Math.max(furthest[0], Math.abs(times.ofSample(sample[0]++) - seconds));
        };
        List<TrackEncoder> encoders = tracks.stream()
                .map(track -> new TrackEncoder(
                        source.blocks(track), header, places(track), track.equals(fastest) ? watch : seconds -> {}))
                .toList();
        byte[] record = new byte[header.offsets()[header.signals().size()]];
        long written = 0;
        for (Run run : runs) {
            for (long left = run.count(); left > 0; left -= length.samples(), written++) {
                for (TrackEncoder encoder : encoders) {
                    encoder.encode(record, (int) Math.max(0, length.samples() - left), written == times.records() - 1);
                }
                file.write(header.bytes() + written * record.length, ByteBuffer.wrap(record));
                progress.at("Writing", (written + 1.0) / times.records());
            }
        }
        if (furthest[0] * fastest.rateHz() > 0.1) {
            losses.add(String.format(
                    Locale.ROOT,
                    "Samples are evenly spaced at %.7g Hz, which moves their times by up to %.3g s.",
                    length.rateHz(),
                    furthest[0]));
        }
    }

    private int[] places(Track track) {
        List<ListedChannel> channels = source.contents().channels();
        return IntStream.range(0, channels.size())
                .filter(i -> channels.get(i).timing().equals(track.timing()))
                .toArray();
    }
}
