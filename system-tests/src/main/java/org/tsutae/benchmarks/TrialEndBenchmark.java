package org.tsutae.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
import org.tsutae.agent.channel.CalibrationProgress;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.study.KnownTerms;
import org.tsutae.agent.word.Questions;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;

/**
 * From a trial's last sample to its answer being ready for the console: the chunk on disk, the model read back, the
 * classifier, and the log entry committed. Each shot is one trial, so the slowest and the very first show too. JMH's {@code -i} sets their number, and so the length of the session's log.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 100)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods
public class TrialEndBenchmark {
    private static final Question QUESTION = new Question(Question.Purpose.FREE, "Are you warm?", null, null);

    /** EEG comes as 19 channels at 2048 Hz. */
    @Param({Channels.PAPER, Channels.EEG_PAPER, Channels.EEG_ADAPTIVE})
    public String channel;

    private Path path;
    private AgentFolder folder;
    private Bedside bedside;

    @Setup(Level.Trial)
    public void calibrate() throws IOException, InterruptedException {
        path = Files.createTempDirectory("tsutae-benchmark");
        folder = AgentFolder.open(path);
        boolean eeg = Channels.sensorOf(channel).orElseThrow() == Sensor.EEG;
        StandInSource source = new StandInSource(
                Source.Kind.SIMULATOR,
                "benchmark",
                eeg
                        ? new SimulatedEeg(1, SimulatedPatient.STRONG, 2048)
                        : SimulatedPatient.of(1, SimulatedPatient.STRONG),
                new StandInMind(folder.settings()),
                (seconds, hurried) -> {});
        // A clock that stands still never finds the console gone.
        bedside = new Bedside(folder, () -> source, Clock.fixed(Instant.now(), ZoneOffset.UTC), KnownTerms.NONE);

        bedside.start(new Partner(UUID.randomUUID(), "Benchmark"), Language.EN, Duration.ofDays(1), null, channel);
        if (eeg) {
            bedside.calibrate(
                    bedside.now().revision(),
                    new EegEvent.TasksChosen(
                            EegEvent.Task.LEFT_HAND, EegEvent.Task.SUBTRACTION, EegEvent.Training.NEW));
        } else {
            bedside.act(bedside.now().revision(), session -> new CalibrationStarted(4, 3, SignalEvent.Aim.WORDS));
        }
        while (calibration().wantsTrials()) {
            runToLastSample(Questions.in(Language.EN)
                    .knownAnswer(calibration().nextPurpose(), calibration().nextIsYes()));
            finishTrial();
        }
    }

    @Setup(Level.Iteration)
    public void ask() throws InterruptedException {
        runToLastSample(QUESTION);
    }

    @Benchmark
    public Moment finishTrial() throws InterruptedException {
        bedside.step();
        Moment moment = bedside.now();
        if (moment.trialSeconds() != null || moment.session() == null) {
            throw new IllegalStateException("the timed step did not end the trial");
        }
        return moment;
    }

    @TearDown
    public void remove() throws IOException {
        bedside.close();
        folder.close();
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    /** One step begins the trial, and each after it takes a sample. */
    private void runToLastSample(Question question) throws InterruptedException {
        bedside.ask(bedside.now().revision(), session -> question);
        for (int i = 0;
                i
                        < bedside.signal()
                                .orElseThrow()
                                .timing()
                                .sampleCount(bedside.source().rateHz());
                i++) {
            bedside.step();
        }
    }

    private CalibrationProgress calibration() {
        return Objects.requireNonNull(bedside.now().session()).calibration().orElseThrow();
    }
}
