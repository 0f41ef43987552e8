package org.tsutae.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.Calibration;
import org.tsutae.nirs.LabelledTrial;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Verdict;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

/** Both methods. The published one starts from raw samples, so that nothing is reused from one call to the next. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method
public class NirsBenchmark {
    /** The SVM works harder on some data than on other, so the patients take turns. */
    private static final int PATIENTS = 10;

    private static final int CALIBRATION_TRIALS = 8;

    /** How many times the usual number of trials: for calibration, of today, and in past visits. */
    @Param("1")
    public int times;

    private List<List<Samples>> visits;
    private NirsModel model;
    private List<LabelledTrial> today;
    private List<List<LabelledTrial>> past;
    private int turn;

    @Setup
    public void record() {
        visits = IntStream.range(0, PATIENTS)
                .mapToObj(seed -> visit(seed, times * CALIBRATION_TRIALS))
                .toList();
        // A model of both waves, which costs most.
        model = calibrate(visits.get(0)).models().get(0);
        today = labelled(visit(PATIENTS, times * 16));
        past = IntStream.range(0, 10)
                .mapToObj(seed -> labelled(visit(seed, times * 40)))
                .toList();
    }

    /** All 276 models of both channels. */
    @Benchmark
    public NirsModel windowSearch() {
        return calibrate(nextVisit()).best();
    }

    /** Fault checks, filters, features and decision for one trial. */
    @Benchmark
    public Verdict answer() {
        return model.classify(Trial.of(nextVisit().get(0), TrialTiming.PAPER));
    }

    /** Training and nested cross-validation on 16 filtered trials. */
    @Benchmark
    public AdaptiveModel adaptiveTraining() {
        return AdaptiveModel.train(today, List.of(), AdaptiveSettings.DEFAULT);
    }

    /** The same with ten past visits of 40 trials. */
    @Benchmark
    public AdaptiveModel adaptivePooling() {
        return AdaptiveModel.train(today, past, AdaptiveSettings.DEFAULT);
    }

    private List<Samples> nextVisit() {
        turn = (turn + 1) % PATIENTS;
        return visits.get(turn);
    }

    private static Calibration calibrate(List<Samples> visit) {
        return Calibration.train(labelled(visit), PaperSettings.DEFAULT);
    }

    private static List<LabelledTrial> labelled(List<Samples> visit) {
        return IntStream.range(0, visit.size())
                .mapToObj(i -> new LabelledTrial(Trial.of(visit.get(i), TrialTiming.PAPER), isYes(i)))
                .toList();
    }

    private static List<Samples> visit(int seed, int count) {
        StandIn patient = SimulatedPatient.of(seed, 1);
        double rateHz = patient.info().rateHz();
        List<Samples> trials = new ArrayList<>();
        for (int trial = 0; trial < count; trial++) {
            Samples.Builder samples = Samples.builder(patient.info());
            patient.beginTrial(isYes(trial), TrialTiming.PAPER);
            while (samples.count() < TrialTiming.PAPER.sampleCount(rateHz)) {
                samples.add(samples.count() / rateHz, patient.next());
            }
            patient.endTrial();
            trials.add(samples.build());
        }
        return trials;
    }

    private static boolean isYes(int trial) {
        return trial % 2 == 0;
    }
}
