package org.tsutae.agent.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.eeg.Stretch;
import org.tsutae.erp.Epochs;
import org.tsutae.erp.ErpMethod;
import org.tsutae.erp.ErpTraining;
import org.tsutae.erp.Scores;
import org.tsutae.recording.Samples;
import org.tsutae.spelling.Block;
import org.tsutae.spelling.KeyAttempt;
import org.tsutae.spelling.Keyboard;
import org.tsutae.spelling.Move;
import org.tsutae.spelling.Offer;
import org.tsutae.spelling.RepetitionRule;
import org.tsutae.standin.SimulatedEeg;

/** A classifier, and its scores of responses that it was not trained on, from which a made-up patient's are drawn. */
public final class ResponsePool {
    private static final int FOLDS = 10;
    private static final int SIMULATED_STIMULI = 2400;
    private static final int ONE_TARGET_IN = 8;

    private final ErpTraining training;
    private final Scores heldOut;
    private final double[] targets;
    private final double[] others;

    private ResponsePool(Epochs calibration, Epochs later) {
        training = ErpTraining.of(calibration, FOLDS);
        heldOut = training.model().scores(later);
        targets = heldOut.ofKind(true);
        others = heldOut.ofKind(false);
    }

    /** Each half of the epochs calibrates for the other. */
    public static List<ResponsePool> of(Epochs epochs) {
        return List.of(
                new ResponsePool(epochs.fold(0, 2), epochs.fold(1, 2)),
                new ResponsePool(epochs.fold(1, 2), epochs.fold(0, 2)));
    }

    /** Those of the simulated patient's EEG. */
    public static Epochs simulated(ErpMethod method, double response, double onsetSeconds, long seed) {
        SimulatedEeg patient = new SimulatedEeg(seed, response, SimulatedEeg.RATE_HZ);
        Random random = new Random(seed);
        List<Double> onsets = IntStream.rangeClosed(1, SIMULATED_STIMULI)
                .mapToObj(i -> 1 + i * onsetSeconds)
                .toList();
        List<Boolean> attended =
                onsets.stream().map(any -> random.nextInt(ONE_TARGET_IN) == 0).toList();
        Samples.Builder samples = Samples.builder(patient.info());
        for (int frame = 1, next = 0; frame / SimulatedEeg.RATE_HZ < onsets.get(SIMULATED_STIMULI - 1) + 2; frame++) {
            if (next < SIMULATED_STIMULI && onsets.get(next) < frame / SimulatedEeg.RATE_HZ + 1) {
                patient.hear(onsets.get(next), false, attended.get(next));
                next++;
            }
            samples.add(frame / SimulatedEeg.RATE_HZ, patient.next());
        }
        Epochs epochs = new Epochs(method);
        epochs.add(Stretch.in(samples.build()).get(0), onsets, attended);
        return epochs;
    }

    public double auc() {
        return heldOut.auc();
    }

    /** With no {@code attended} stimulus, all are answered as the others. */
    Block respond(Move.Present block, @Nullable String attended, Random random) {
        return drawn(block, attended, targets, others, random);
    }

    /** As Halder's rule sets them, from ten syllables made of the calibration's own scores. */
    int repetitions(Random random) {
        double[] attended = training.heldOut().ofKind(true);
        double[] ignored = training.heldOut().ofKind(false);
        List<RepetitionRule.Known> syllables = new ArrayList<>();
        for (String key : Keyboard.AUDITORY.keys().subList(0, 10)) {
            KeyAttempt attempt = new KeyAttempt(Offer.even(Keyboard.AUDITORY), List.of());
            while (new RepetitionRule(RepetitionRule.MOST).next(attempt, random) instanceof Move.Present block) {
                attempt = attempt.plus(
                        drawn(block, Keyboard.AUDITORY.stimulus(key, block.step()), attended, ignored, random));
            }
            syllables.add(new RepetitionRule.Known(key, attempt.blocks()));
        }
        return RepetitionRule.fittedTo(syllables).repetitions();
    }

    private Block drawn(
            Move.Present block, @Nullable String attended, double[] ifAttended, double[] ifNot, Random random) {
        List<Double> scores = block.stimuli().stream()
                .map(stimulus -> stimulus.equals(attended) ? ifAttended : ifNot)
                .map(pool -> pool[random.nextInt(pool.length)])
                .toList();
        return new Block(
                block.step(),
                block.stimuli(),
                scores,
                scores.stream().map(training.model()::logRatio).toList());
    }
}
