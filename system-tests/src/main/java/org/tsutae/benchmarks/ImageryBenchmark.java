package org.tsutae.benchmarks;

import java.util.List;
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
import org.openjdk.jmh.annotations.Warmup;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.ImageryMethod;
import org.tsutae.imagery.ImagerySettings;
import org.tsutae.imagery.Known;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.statistics.Accuracy;

/** Leave-one-out on 40 trials of 19 channels by 2,560 samples, from the filtered trials to the accuracy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 8)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method
public class ImageryBenchmark {
    private static final double RATE_HZ = 512;

    @Param
    public ImageryMethod method;

    /** How many times as many trials. */
    @Param("1")
    public int times;

    private List<Known<Epoch>> trials;

    @Setup(Level.Trial)
    public void record() {
        SimulatedEeg patient = new SimulatedEeg(1, 1, RATE_HZ);
        TrialTiming timing = ImagerySettings.DEFAULT.timing();
        trials = IntStream.range(0, times * 40)
                .mapToObj(trial -> {
                    patient.beginTrial(trial % 2 == 0, timing);
                    Samples.Builder samples = Samples.builder(patient.info());
                    IntStream.range(0, timing.sampleCount(RATE_HZ))
                            .forEach(i -> samples.add(i / RATE_HZ, patient.next()));
                    return new Known<>(Epoch.of(samples.build(), timing), trial % 2 == 0);
                })
                .toList();
    }

    @Benchmark
    public Accuracy leaveOneOut() {
        return ImageryMethod.accuracy(method.leaveOneOut(trials));
    }
}
