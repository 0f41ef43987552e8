package org.tsutae.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.formats.Conversion;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/** 19 channels of noise at 2048 Hz, in the steps of a BioSemi amplifier, with a stimulus every second. */
final class MadeEeg implements OpenRecording {
    static final int CHANNELS = 19;
    static final int RATE_HZ = 2048;

    private static final double STEP_MICROVOLTS = 1 / 32.0;
    private static final int SWING_STEPS = 3200;
    private static final double OFFSET_MICROVOLTS = 40;

    private final int seconds;
    private final Track track;

    MadeEeg(int minutes) {
        seconds = 60 * minutes;
        Timing timing = Timing.steady(RATE_HZ, (long) RATE_HZ * seconds);
        track = new Track(
                IntStream.rangeClosed(1, CHANNELS)
                        .mapToObj(i -> ListedChannel.named("CH" + i, "uV", timing))
                        .toList(),
                timing);
    }

    /** Each channel has its own, so that a mix-up shows. */
    static double mean(int channel) {
        return OFFSET_MICROVOLTS * channel;
    }

    long count() {
        return track.count();
    }

    @Override
    public Contents contents() {
        List<Recording.Event> events = IntStream.range(0, seconds)
                .mapToObj(i -> new Recording.Event("1", i + 0.5))
                .toList();
        return new Contents("made", track.channels(), events, Optional.empty(), List.of());
    }

    /** A second each. */
    @Override
    public BlockCursor blocks(Track unused) {
        var random = new SplittableRandom(1);
        int[] next = {0};
        return () -> {
            int second = next[0]++;
            double[] times = new double[RATE_HZ];
            double[] values = new double[RATE_HZ * CHANNELS];
            Arrays.setAll(times, i -> second + (double) i / RATE_HZ);
            Arrays.setAll(
                    values, i -> mean(i % CHANNELS) + STEP_MICROVOLTS * random.nextInt(-SWING_STEPS, SWING_STEPS + 1));
            return second < seconds ? new SampleBlock(times, values) : null;
        };
    }

    @Override
    public void close() {}

    /** In any format that is read, so also in three that Tsutae does not convert to. */
    Path write(Path folder, String format) throws IOException {
        Path path = folder.resolve("source." + format);
        switch (format) {
            case "chunks" -> writeChunks(Files.createDirectory(path));
            case "bci2000" -> writeBci2000(path);
            case "hitachi" -> writeHitachi(path);
            default -> Conversion.write(this, path, false, Progress.NONE);
        }
        return path;
    }

    /** A minute each. */
    private void writeChunks(Path folder) throws IOException {
        BlockCursor blocks = blocks(track);
        for (int minute = 0; minute < seconds / 60; minute++) {
            List<Samples> parts = Stream.generate(
                            () -> Objects.requireNonNull(blocks.next()).toSamples(track.stream()))
                    .limit(60)
                    .toList();
            Files.write(folder.resolve(UUID.randomUUID().toString()), SampleChunk.encode(Samples.concat(parts)));
        }
    }

    private void writeBci2000(Path file) throws IOException {
        String header = String.join(
                "\r\n",
                "HeaderLen= #### SourceCh= " + CHANNELS + " StatevectorLen= 1",
                "[ State Vector Definition ]",
                "StimulusCode 8 0 0 0",
                "[ Parameter Definition ]",
                "Source int SamplingRate= " + RATE_HZ,
                "Source floatlist SourceChOffset= " + CHANNELS + " 0".repeat(CHANNELS),
                "Source floatlist SourceChGain= " + CHANNELS + (" " + STEP_MICROVOLTS).repeat(CHANNELS),
                "\r\n");
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(header.replace("####", String.format(Locale.ROOT, "%4d", header.length()))
                    .getBytes(US_ASCII));
            BlockCursor blocks = blocks(track);
            for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
                ByteBuffer frames = ByteBuffer.allocate(RATE_HZ * (CHANNELS * Short.BYTES + 1))
                        .order(ByteOrder.LITTLE_ENDIAN);
                for (int i = 0; i < RATE_HZ; i++) {
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        frames.putShort((short) (block.value(channel, i) / STEP_MICROVOLTS));
                    }
                    frames.put((byte) stimulus(i));
                }
                out.write(frames.array());
            }
        }
    }

    private void writeHitachi(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            String names = track.channels().stream().map(ListedChannel::name).collect(Collectors.joining(","));
            out.write("Header\nSampling Period[s]," + 1.0 / RATE_HZ + "\nData\nProbe1," + names + ",Mark\n");
            long row = 1;
            BlockCursor blocks = blocks(track);
            for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
                var text = new StringBuilder();
                for (int i = 0; i < RATE_HZ; i++) {
                    text.append(row++);
                    for (int channel = 0; channel < CHANNELS; channel++) {
                        text.append(',').append(block.value(channel, i));
                    }
                    text.append(',').append(stimulus(i)).append('\n');
                }
                out.append(text);
            }
        }
    }

    private static int stimulus(int sampleInSecond) {
        return sampleInSecond == RATE_HZ / 2 ? 1 : 0;
    }
}
