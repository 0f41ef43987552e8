package org.tsutae.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import tools.jackson.databind.JsonNode;

/**
 * An hour of EEG, 140 million samples, is inspected and converted by the packaged program with 256 MB of heap. The
 * time is that of the whole process. A result with a wrong count or mean fails the run.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods
public class FormatsBenchmark {
    private static final String INSPECT = "inspect";
    /** Five standard errors of the mean of one minute. */
    private static final double MEAN_TOLERANCE = 0.9;

    /** Every format is inspected, converted from, and converted to where it can be. Any other pair may be given. */
    @Param({
        "chunks-inspect",
        "snirf-inspect",
        "edf-inspect",
        "bdf-inspect",
        "bci2000-inspect",
        "csv-inspect",
        "hitachi-inspect",
        "chunks-snirf",
        "chunks-edf",
        "chunks-bdf",
        "chunks-csv",
        "snirf-edf",
        "edf-edf",
        "bdf-edf",
        "bci2000-edf",
        "csv-edf",
        "hitachi-edf"
    })
    public String job;

    @Param("60")
    public int minutes;

    private String from;
    private String to;
    private SmallHeap program;
    private JsonNode report;
    private MadeEeg eeg;
    private Path source;

    @Setup(Level.Trial)
    public void writeSource() throws IOException {
        from = job.substring(0, job.indexOf('-'));
        to = job.substring(job.indexOf('-') + 1);
        program = new SmallHeap();
        eeg = new MadeEeg(minutes);
        source = eeg.write(program.folder(), from);
    }

    @Benchmark
    public void inSmallHeap() throws IOException, InterruptedException {
        if (to.equals(INSPECT)) {
            report = program.run(INSPECT, source.toString());
        } else {
            program.run("convert", source.toString(), target().toString());
        }
    }

    @TearDown(Level.Trial)
    public void checkAndRemove() throws IOException, InterruptedException {
        try (SmallHeap closing = program) {
            if (!to.equals(INSPECT)) {
                report = closing.run(INSPECT, target().toString());
            }

            JsonNode channels = report.get("channels");
            boolean right = channels.size() == MadeEeg.CHANNELS
                    && report.get("events").size() == (from.equals("chunks") ? 0 : 60 * minutes)
                    && IntStream.range(0, MadeEeg.CHANNELS)
                            .allMatch(i -> channels.get(i).get("samples").asLong() == eeg.count()
                                    && Math.abs(channels.get(i).get("mean").asDouble() - MadeEeg.mean(i))
                                            < MEAN_TOLERANCE);
            if (!right) {
                throw new IllegalStateException("The result is not what was written: " + channels);
            }
        }
    }

    private Path target() {
        return program.folder().resolve("target." + to);
    }
}
