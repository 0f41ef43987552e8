package org.tsutae.formats.chunks;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Optics;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RateMeter;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.StreamInfo;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/** Reads chunks of one stream, in the order of their first times. Callers use {@code Recordings}. */
public final class ChunkReader implements OpenRecording {
    private static final double RATE_TOLERANCE = 0.01;

    private final List<ChunkFile> chunks;
    private final StreamInfo stream;
    private final Contents contents;

    private ChunkReader(List<ChunkFile> all, List<String> warnings, Progress progress) {
        chunks = all.stream()
                .filter(chunk -> chunk.frames() > 0)
                .sorted(Comparator.comparingDouble(ChunkFile::firstSeconds))
                .toList();
        if (chunks.isEmpty()) {
            throw new RecordingException("it holds no data");
        }
        stream = chunks.get(0).stream();
        for (ChunkFile chunk : chunks) {
            if (!chunk.stream().equals(stream)) {
                throw new RecordingException(
                        "the chunks " + chunks.get(0).path().getFileName() + " and "
                                + chunk.path().getFileName() + " have different channels or rates");
            }
        }
        long torn = all.stream().filter(ChunkFile::torn).count();
        if (torn > 0) {
            warnings.add("Chunks that are cut short lose their last, torn frame: " + torn + ".");
        }
        Timing timing = timing(warnings, progress);
        List<ListedChannel> channels = stream.channels().stream()
                .map(info -> new ListedChannel(info, timing, Optics.named(info.name())))
                .toList();
        contents = new Contents("Tsutae samples", channels, List.of(), Optional.empty(), warnings);
    }

    public static boolean recognises(FileBytes file) {
        return SampleChunk.beginsChunk(file.upTo(0, Integer.BYTES));
    }

    public static OpenRecording open(List<Path> files, Progress progress) throws IOException {
        return open(files, new ArrayList<>(), progress);
    }

    /** Takes the chunks that lie directly in the folder. */
    public static OpenRecording openFolder(Path folder, Progress progress) throws IOException {
        List<Path> chunks = new ArrayList<>();
        List<String> others = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path path : entries.filter(Files::isRegularFile).sorted().toList()) {
                try (var file = new FileBytes(path)) {
                    if (recognises(file)) {
                        chunks.add(path);
                    } else {
                        others.add(String.valueOf(path.getFileName()));
                    }
                }
            }
        }
        if (chunks.isEmpty()) {
            throw new RecordingException("it is a folder, and holds no sample chunks");
        }
        List<String> warnings = new ArrayList<>();
        if (!others.isEmpty()) {
            warnings.add("Files that are not sample chunks are left out: " + Excerpt.of(others) + ".");
        }
        return open(chunks, warnings, progress);
    }

    private static OpenRecording open(List<Path> files, List<String> warnings, Progress progress) throws IOException {
        List<ChunkFile> chunks = new ArrayList<>();
        for (Path file : files) {
            try {
                chunks.add(ChunkFile.of(file));
            } catch (RecordingException e) {
                throw files.size() == 1 ? e : new RecordingException(file.getFileName() + ": " + e.getMessage(), e);
            }
        }
        return new ChunkReader(chunks, warnings, progress);
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public BlockCursor blocks(Track track) {
        return new Cursor();
    }

    @Override
    public void close() {}

    /** The rate is the stream's own, which the bedside worked with, unless the times contradict it. */
    private Timing timing(List<String> warnings, Progress progress) {
        long count = chunks.stream().mapToLong(ChunkFile::frames).sum();
        var cursor = new Cursor();
        var meter = new RateMeter();
        long[] done = {0};
        cursor.forEach(block -> {
            IntStream.range(0, block.count()).forEach(i -> meter.add(block.timeSeconds(i)));
            done[0] += block.count();
            progress.at("Opening", (double) done[0] / count);
        });
        if (cursor.untimed > 0) {
            warnings.add("Frames with no time count as missing: " + cursor.untimed + ".");
        }
        if (count == 1) {
            return Timing.steady(stream.rateHz(), count);
        }
        Timing measured = meter.timing(warnings);
        if (Math.abs(measured.rateHz() / stream.rateHz() - 1) > RATE_TOLERANCE) {
            warnings.add("The stream was meant to run at " + stream.rateHz() + " Hz; the rate of its times is used.");
            return measured;
        }
        return new Timing(stream.rateHz(), count, measured.leaps(), measured.unsteadinessSeconds());
    }

    private final class Cursor implements BlockCursor {
        private int chunk;
        private long frame;
        private double origin = Double.NaN;
        private double lastSeconds = -1 / stream.rateHz();
        private long untimed;

        @Override
        public @Nullable SampleBlock next() {
            if (chunk == chunks.size()) {
                return null;
            }
            ChunkFile file = chunks.get(chunk);
            int width = stream.channels().size();
            int count = (int) Math.min(SampleBlock.usualCount(width), file.frames() - frame);
            DoubleBuffer frames = file.read(frame, count);
            double[] times = new double[count];
            double[] values = new double[count * width];
            for (int i = 0; i < count; i++) {
                double seconds = frames.get();
                frames.get(values, i * width, width);
                lastSeconds += 1 / stream.rateHz();
                if (Double.isFinite(seconds)) {
                    origin = Double.isNaN(origin) ? seconds - lastSeconds : origin;
                    lastSeconds = seconds - origin;
                } else {
                    Arrays.fill(values, i * width, (i + 1) * width, Double.NaN);
                    untimed++;
                }
                times[i] = lastSeconds;
            }
            frame += count;
            if (frame == file.frames()) {
                chunk++;
                frame = 0;
            }
            return new SampleBlock(times, values);
        }
    }
}
