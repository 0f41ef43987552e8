package org.tsutae.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.StartTime;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/** Reads EDF, BDF, and the + form of each. Callers use {@code Recordings}. */
public final class EdfReader implements OpenRecording {
    private final FileBytes file;
    private final EdfHeader header;
    private final int[] offsets;
    private final int recordBytes;
    /** For each channel, its place among the signals. */
    private final int[] places;

    private final RecordScan scan;
    private final Contents contents;

    public EdfReader(FileBytes file, Progress progress) {
        this.file = file;
        header = EdfHeader.read(file, depthOf(file).orElseThrow());
        offsets = header.offsets();
        recordBytes = offsets[offsets.length - 1];
        List<Signal> signals = header.signals();
        places = IntStream.range(0, signals.size())
                .filter(i -> signals.get(i).isChannel() && signals.get(i).samplesPerRecord() > 0)
                .toArray();
        if (places.length == 0) {
            throw new RecordingException("it holds no data: it has no signals but annotations and triggers");
        } else if (!(header.recordSeconds() > 0 && Double.isFinite(header.recordSeconds()))) {
            throw new RecordingException("its records last " + header.recordSeconds() + " s, which gives no rate");
        }
        List<String> warnings = new ArrayList<>();
        long records = wholeRecords(warnings);
        scan = new RecordScan(file, header, records, progress);
        scan.addWarnings(warnings);
        List<ListedChannel> channels = channels(records, warnings);
        Optional<StartTime> start = header.start()
                .map(second -> StartTime.of(second.plus(Math.round(scan.firstSeconds() * 1e6), ChronoUnit.MICROS)));
        contents = new Contents(header.format(), channels, scan.events(), start, warnings);
    }

    public static boolean recognises(FileBytes file) {
        return depthOf(file).isPresent();
    }

    /** A table of numbers in fixed columns can begin as EDF does, but soon has a line end. */
    private static Optional<Depth> depthOf(FileBytes file) {
        String beginning = new String(file.upTo(0, EdfHeader.FIXED_BYTES), ISO_8859_1);
        return Stream.of(Depth.values())
                .filter(depth -> beginning.startsWith(depth.signature)
                        && beginning.lines().count() <= 2)
                .findFirst();
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> unread() {
        return List.of("the header's notes on patient, sensors and filters");
    }

    @Override
    public BlockCursor blocks(Track track) {
        return new Cursor(track);
    }

    @Override
    public void close() {
        file.close();
    }

    private long wholeRecords(List<String> warnings) {
        long dataBytes = file.size() - header.bytes();
        long present = dataBytes / recordBytes;
        long stated = header.records();
        if (present == 0 && stated > 0) {
            throw new RecordingException("the file is cut short: it has none of its " + stated + " records whole");
        } else if (stated <= 0) {
            warnings.add("The recording was never closed; its " + present + " whole records are read.");
        } else if (present < stated) {
            warnings.add(
                    "The file is cut short; " + present + " of its " + stated + " records are whole and are read.");
        } else if (dataBytes > stated * recordBytes) {
            warnings.add((dataBytes - stated * recordBytes) + " bytes after the last record are left out.");
        }
        return stated <= 0 ? present : Math.min(present, stated);
    }

    private List<ListedChannel> channels(long records, List<String> warnings) {
        Map<Integer, Timing> timings = new TreeMap<>();
        List<ListedChannel> channels = new ArrayList<>();
        List<String> uncalibrated = new ArrayList<>();
        for (int place : places) {
            Signal signal = header.signals().get(place);
            String name = signal.label().isEmpty() ? "Ch" + (place + 1) : signal.label();
            Timing timing = timings.computeIfAbsent(signal.samplesPerRecord(), samples -> timing(samples, records));
            channels.add(ListedChannel.named(name, signal.isCalibrated() ? signal.unit() : "", timing));
            if (!signal.isCalibrated()) {
                uncalibrated.add(name);
            }
        }
        if (!uncalibrated.isEmpty()) {
            warnings.add(
                    "Channels with an empty range are given as stored integers: " + Excerpt.of(uncalibrated) + ".");
        }
        timings.values().stream()
                .flatMap(timing -> timing.warning().stream())
                .reduce((slower, faster) -> faster)
                .ifPresent(warnings::add);
        return channels;
    }

    private Timing timing(int samplesPerRecord, long records) {
        // In decimal, so that 125 samples in 0.1 s are 1250 Hz to the last bit.
        double rateHz = BigDecimal.valueOf(samplesPerRecord)
                .divide(BigDecimal.valueOf(header.recordSeconds()), MathContext.DECIMAL128)
                .doubleValue();
        int padding = header.filling().padding();
        boolean padded = records == header.records() && padding < samplesPerRecord;
        return new Timing(rateHz, records * samplesPerRecord - (padded ? padding : 0), scan.leaps(rateHz), 0);
    }

    private final class Cursor implements BlockCursor {
        private final Track track;
        private final int[] signals;
        private final int samplesPerRecord;
        private long next;
        private byte[] record = new byte[0];

        Cursor(Track track) {
            this.track = track;
            signals = IntStream.range(0, places.length)
                    .filter(i -> contents.channels().get(i).timing().equals(track.timing()))
                    .map(i -> places[i])
                    .toArray();
            samplesPerRecord = header.signals().get(signals[0]).samplesPerRecord();
        }

        @Override
        public @Nullable SampleBlock next() {
            int count = (int) Math.min(SampleBlock.usualCount(signals.length), track.count() - next);
            if (count == 0) {
                return null;
            }
            double[] times = new double[count];
            double[] values = new double[count * signals.length];
            for (int row = 0; row < count; ) {
                long index = next / samplesPerRecord;
                int first = (int) (next % samplesPerRecord);
                int part = Math.min(count - row, samplesPerRecord - first);
                if (first == 0) {
                    record = file.read(header.bytes() + index * recordBytes, recordBytes)
                            .array();
                }
                double start = scan.startSeconds(index);
                for (int i = 0; i < part; i++) {
                    times[row + i] = start + (first + i) / track.rateHz();
                }
                for (int column = 0; column < signals.length; column++) {
                    decode(signals[column], first, part, values, row * signals.length + column);
                }
                row += part;
                next += part;
            }
            return new SampleBlock(times, values);
        }

        private void decode(int place, int first, int count, double[] values, int into) {
            Signal signal = header.signals().get(place);
            Depth depth = header.depth();
            double step = signal.step();
            double zero = signal.zero();
            int missing = header.filling().marksMissing() ? signal.digitalMin() : Integer.MIN_VALUE;
            for (int i = 0; i < count; i++) {
                int digital = depth.read(record, offsets[place] + (first + i) * depth.bytes);
                values[into + i * signals.length] = digital == missing ? Double.NaN : zero + digital * step;
            }
        }
    }
}
