package org.tsutae.nirs;

import static org.tsutae.learning.ModelJson.require;
import static org.tsutae.nirs.WindowMeans.ALL_WAVES;
import static org.tsutae.nirs.WindowMeans.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.learning.CalibrationException;
import org.tsutae.learning.Confidence;
import org.tsutae.learning.HeldOut;
import org.tsutae.learning.ModelJson;

/** A classifier that pools a patient's visits and gives calibrated probabilities. It is immutable. */
public final class AdaptiveModel {
    private static final int VERSION = 1;
    private static final String METHOD = "nirs-adaptive";
    private static final int FEWEST_OF_EACH = 2;

    /** There is a confidence for each set of waves but the empty one, in the order of their bits. */
    private record Stored(
            int version,
            String method,
            AdaptiveSettings settings,
            int pastTrials,
            int pastVisits,
            int waves,
            List<Double> midpoint,
            List<Double> difference,
            List<Double> covariance,
            List<Confidence> confidences,
            List<HeldOut> heldOut) {}

    private final Stored stored;
    private final Discriminant discriminant;

    private AdaptiveModel(Stored stored, Discriminant discriminant) {
        this.stored = stored;
        this.discriminant = discriminant;
    }

    /**
     * Trains on the sound trials, which are those with at least one sound probe.
     *
     * @param pastVisits oldest first
     * @throws CalibrationException if the sound trials are too few
     * @throws IllegalArgumentException if a trial's timing is not that of the settings
     */
    public static AdaptiveModel train(
            List<LabelledTrial> today, List<List<LabelledTrial>> pastVisits, AdaptiveSettings settings) {
        List<List<Example>> visits = new ArrayList<>();
        if (settings.pastWeight() > 0) {
            for (List<LabelledTrial> visit : pastVisits) {
                visits.add(0, Example.of(visit, settings.timing()));
            }
            visits.removeIf(List::isEmpty);
        }
        int pastTrials = visits.stream().mapToInt(List::size).sum();
        visits.add(0, Example.of(today, settings.timing()));
        requireEnough(visits.stream().flatMap(List::stream).toList());

        var training = new Training(visits, settings.pastWeight());
        Discriminant discriminant = training.discriminant();
        if (discriminant.waves() == 0) {
            throw new CalibrationException("Calibration needs a visit with both a yes and a no,"
                    + " and a visit with two different trials of one answer");
        }
        return new AdaptiveModel(
                new Stored(
                        VERSION,
                        METHOD,
                        settings,
                        pastTrials,
                        visits.size() - 1,
                        discriminant.waves(),
                        Arrays.stream(discriminant.midpoint()).boxed().toList(),
                        Arrays.stream(discriminant.difference()).boxed().toList(),
                        Arrays.stream(discriminant.covariance()).boxed().toList(),
                        IntStream.rangeClosed(1, ALL_WAVES)
                                .mapToObj(training::confidence)
                                .toList(),
                        training.heldOut()),
                discriminant);
    }

    private static void requireEnough(List<Example> examples) {
        long yes = examples.stream().filter(Example::yes).count();
        long no = examples.size() - yes;
        if (Math.min(yes, no) < FEWEST_OF_EACH) {
            throw new CalibrationException("Calibration needs " + FEWEST_OF_EACH
                    + " sound trials of each answer, and has " + yes + " of yes and " + no + " of no");
        }
    }

    /**
     * Reads {@link #toJson()}. The model read back answers bit for bit as the one written.
     *
     * @throws IllegalArgumentException naming what is wrong with the bytes
     */
    public static AdaptiveModel fromJson(byte[] json) {
        return ModelJson.read(json, METHOD, VERSION, Stored.class, AdaptiveModel::checked);
    }

    private static AdaptiveModel checked(Stored stored) {
        require(stored.waves() >= 1 && stored.waves() <= ALL_WAVES, "there are no waves " + stored.waves());
        require(
                stored.pastVisits() >= 0 && stored.pastTrials() >= stored.pastVisits(),
                "its counts of past visits and trials do not fit");
        require(
                stored.confidences().size() == ALL_WAVES
                        && !stored.confidences().contains(null),
                "its calibration is incomplete");
        require(
                !stored.heldOut().contains(null)
                        && stored.heldOut().stream().allMatch(trial -> trial.pYes() > 0 && trial.pYes() < 1),
                "a held-out trial has no probability");
        double[] covariance = numbers("covariance", stored.covariance(), SIZE * SIZE);
        require(
                IntStream.range(0, covariance.length)
                        .allMatch(i -> covariance[i] == covariance[i % SIZE * SIZE + i / SIZE]),
                "its covariance is not symmetric");
        Whitener.requirePositiveDefinite(covariance, stored.waves());
        return new AdaptiveModel(
                stored,
                new Discriminant(
                        stored.waves(),
                        numbers("midpoint", stored.midpoint(), SIZE),
                        numbers("difference", stored.difference(), SIZE),
                        covariance));
    }

    private static double[] numbers(String name, List<Double> values, int count) {
        require(
                values.size() == count
                        && !values.contains(null)
                        && values.stream().allMatch(Double::isFinite),
                "its " + name + " is not " + count + " finite numbers");
        return values.stream().mapToDouble(value -> value).toArray();
    }

    /** Versioned JSON with the settings, the discriminant, its calibration and the held-out trials. */
    public byte[] toJson() {
        return ModelJson.write(stored);
    }

    /**
     * Answers from the waves that are sound, with the confidence that those alone have earned.
     *
     * @throws IllegalArgumentException if the trial's timing is not the one that the model was trained with
     */
    public Hearing classify(Trial trial) {
        WindowMeans means = WindowMeans.of(trial, settings().timing());
        int among = means.waves() & discriminant.waves();
        if (among == 0) {
            return new Hearing.Unclear(trial.fault().orElse(means.waves() == 0 ? Fault.NOT_FINITE : Fault.NO_PULSE));
        }
        Confidence confidence = stored.confidences().get(among - 1);
        double score = confidence.score(discriminant.locate(means, among));
        return Double.isFinite(score)
                ? new Hearing.Graded(confidence.pYes(score), score, means.toList())
                : new Hearing.Unclear(Fault.NOT_FINITE);
    }

    public AdaptiveSettings settings() {
        return stored.settings();
    }

    /** The sound ones. */
    public int trialsToday() {
        return stored.heldOut().size();
    }

    /** The sound ones, however little they count for. */
    public int pastTrials() {
        return stored.pastTrials();
    }

    /** Those with a sound trial. */
    public int pastVisits() {
        return stored.pastVisits();
    }

    /** Today's sound trials, in order. One that leaves too few others to train on has exactly ½. */
    public List<HeldOut> heldOut() {
        return List.copyOf(stored.heldOut());
    }
}
