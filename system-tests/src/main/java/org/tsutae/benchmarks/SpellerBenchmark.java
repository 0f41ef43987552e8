package org.tsutae.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
import org.tsutae.characters.Alphabet;
import org.tsutae.characters.CharacterModel;
import org.tsutae.eeg.Stretch;
import org.tsutae.erp.BlockCheck;
import org.tsutae.erp.Epochs;
import org.tsutae.erp.ErpMethod;
import org.tsutae.erp.ErpModel;
import org.tsutae.erp.ErpTraining;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;
import org.tsutae.spelling.Block;
import org.tsutae.spelling.KeyAttempt;
import org.tsutae.spelling.Keyboard;
import org.tsutae.spelling.Offer;
import org.tsutae.spelling.SpellingMethod;
import org.tsutae.standin.SimulatedEeg;

/** An RSVP calibration of 2,100 epochs from 16 channels at 256 Hz, and the decision after one more sequence. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method
public class SpellerBenchmark {
    private static final double RATE_HZ = 256;
    private static final int CHANNELS = 16;
    private static final int SEQUENCES = 75;
    private static final List<String> KEYS = Keyboard.RSVP.keys();
    private static final List<Double> ONSETS =
            IntStream.range(0, KEYS.size()).mapToObj(i -> 1 + 0.4 * i).toList();

    @Param({"RDA", "ADAPTIVE"})
    public ErpMethod method;

    /** How many times as many epochs. */
    @Param("1")
    public int times;

    private List<Samples> sequences;

    /** Only the decision needs a model beforehand. */
    @State(Scope.Thread)
    public static class Trained {
        private ErpModel model;

        @Setup(Level.Trial)
        public void train(SpellerBenchmark recorded) {
            model = recorded.calibrate().model();
            CharacterModel.builtIn(Alphabet.LETTERS);
        }
    }

    @Setup(Level.Trial)
    public void record() {
        SimulatedEeg patient = new SimulatedEeg(1, 5, RATE_HZ);
        StreamInfo info = new StreamInfo(patient.info().channels().subList(0, CHANNELS), RATE_HZ);
        int seconds = 13;
        sequences = IntStream.range(0, times * SEQUENCES)
                .mapToObj(sequence -> {
                    patient.hear(sequence * seconds + ONSETS.get(sequence % KEYS.size()), false, true);
                    Samples.Builder samples = Samples.builder(info);
                    for (int i = 1; i <= seconds * RATE_HZ; i++) {
                        samples.add(i / RATE_HZ, Arrays.copyOf(patient.next(), CHANNELS));
                    }
                    return samples.build();
                })
                .toList();
    }

    /** From the samples to the model, with its ten folds. */
    @Benchmark
    @Measurement(iterations = 3)
    public ErpTraining calibrate() {
        Epochs epochs = new Epochs(method);
        IntStream.range(0, sequences.size())
                .forEach(sequence -> epochs.add(
                        Stretch.in(sequences.get(sequence)).get(0),
                        ONSETS,
                        IntStream.range(0, KEYS.size())
                                .mapToObj(i -> i == sequence % KEYS.size())
                                .toList()));
        return ErpTraining.of(epochs, 10);
    }

    /** From the samples of 28 stimuli to the next move, with the artefact check and the language model. */
    @Benchmark
    @Measurement(iterations = 50)
    public List<Object> decide(Trained trained) {
        Stretch stretch = Stretch.in(sequences.get(0)).get(0);
        List<Double> scores = trained.model.scores(stretch, ONSETS);
        Block block = new Block(
                0, KEYS, scores, scores.stream().map(trained.model::logRatio).toList());
        Offer offer = SpellingMethod.ADAPTIVE.offer(Keyboard.RSVP, CharacterModel.builtIn(Alphabet.LETTERS), "THANK_Y");
        return List.of(
                BlockCheck.faultIn(stretch, method),
                SpellingMethod.ADAPTIVE
                        .rule(Keyboard.RSVP, 0)
                        .next(new KeyAttempt(offer, List.of(block)), new Random(1)));
    }
}
