package org.tsutae.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.SampleBlock;
import tools.jackson.databind.JsonNode;

/**
 * The packaged program, with 256 MB of heap, records an hour of 19 channels at 2048 Hz from a socat port that runs ten
 * times faster than life, and writes it as BDF. A lost sample fails the run. {@link FormatsBenchmark} takes it from there.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 90, timeUnit = TimeUnit.MINUTES)
@Fork(1)
public class RecordingBenchmark {
    private static final int LINES_AT_ONCE = 64;

    @Param("60")
    public int minutes;

    @Param("10")
    public int speed;

    @Benchmark
    public void record() throws IOException, InterruptedException {
        long seconds = 60L * minutes;
        try (SmallHeap program = new SmallHeap()) {
            Path port = program.folder().resolve("port");
            Path file = program.folder().resolve("recorded.bdf");
            Process cable = new ProcessBuilder("socat", "-u", "STDIN", "PTY,raw,echo=0,link=" + port).start();
            Thread sender = new Thread(() -> send(cable.getOutputStream()));
            sender.start();
            try {
                program.run(
                        "record",
                        file.toString(),
                        "--source",
                        "serial:" + port,
                        "--rate",
                        "" + MadeEeg.RATE_HZ,
                        "--device-speed",
                        "" + speed,
                        "--seconds",
                        "" + seconds,
                        "--columns",
                        IntStream.range(0, MadeEeg.CHANNELS)
                                .mapToObj(i -> "CH" + i)
                                .collect(Collectors.joining(",")));
            } finally {
                cable.destroy();
                sender.join();
            }
            requireEveryNumber(Path.of(file + ".chunks"));
            JsonNode channels = program.run("inspect", file.toString()).get("channels");
            if (channels.size() != MadeEeg.CHANNELS
                    || channels.get(0).get("samples").asLong() < (seconds - 10) * MadeEeg.RATE_HZ) {
                throw new IllegalStateException("The file is short: " + channels);
            }
        }
    }

    /** The first channel numbers the lines. */
    private void send(OutputStream cable) {
        String others = IntStream.range(1, MadeEeg.CHANNELS)
                .mapToObj(i -> "," + MadeEeg.mean(i))
                .collect(Collectors.joining());
        long due = System.nanoTime();
        try {
            for (long line = 0; ; line += LINES_AT_ONCE) {
                due += TimeUnit.SECONDS.toNanos(LINES_AT_ONCE) / ((long) MadeEeg.RATE_HZ * speed);
                LockSupport.parkNanos(due - System.nanoTime());
                cable.write(LongStream.range(line, line + LINES_AT_ONCE)
                        .mapToObj(number -> number + others + "\n")
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.US_ASCII));
                cable.flush();
            }
        } catch (IOException ended) {
            // The cable was pulled.
        }
    }

    private static void requireEveryNumber(Path chunks) {
        try (OpenRecording recorded = Recordings.open(chunks)) {
            BlockCursor blocks = recorded.blocks(recorded.contents().tracks().get(0));
            double last = Double.NaN;
            for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
                for (int i = 0; i < block.count(); i++) {
                    if (Math.abs(block.value(0, i) - last - 1) > 0) {
                        throw new IllegalStateException("Samples were lost after number " + last);
                    }
                    last = block.value(0, i);
                }
            }
        }
    }
}
