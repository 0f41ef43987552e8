package org.tsutae.imagery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.eeg.EegFault;
import org.tsutae.geometry.Vectors;
import org.tsutae.learning.Confidence;
import org.tsutae.learning.HeldOut;
import org.tsutae.learning.ModelJson;
import org.tsutae.learning.Position;

/** The adaptive method: tangent spaces of four bands, ridge regression over all visits, and calibrated probabilities. */
public final class PooledModel implements ImageryModel {
    private static final String METHOD = "imagery-adaptive";
    private static final int VERSION = 1;

    private final Conditions conditions;
    private final FilterBank bank;
    private final double[] weights;
    private final Confidence confidence;

    private record Stored(
            String method,
            int version,
            Conditions conditions,
            List<Frame.Stored> frames,
            List<Double> scales,
            List<Double> weights,
            Confidence confidence) {}

    /** A model, and today's trials as it would have read them had it not learned them. */
    public record Trained(PooledModel model, List<HeldOut> heldOut) {}

    private PooledModel(Conditions conditions, FilterBank bank, double[] weights, Confidence confidence) {
        this.conditions = conditions;
        this.bank = bank;
        this.weights = weights;
        this.confidence = confidence;
    }

    /** Every visit needs two trials of each answer, or {@link CalibrationException} is thrown. */
    public static Trained train(List<Known<Covariances>> today, List<List<Known<Covariances>>> past) {
        Known.requireEach(2, today);
        return train(today, past, FilterBank.fit(Known.trials(today)));
    }

    /** Each trial, read by a model that was centred, trained and calibrated without it. */
    public static List<Known<Reading>> leaveOneOut(List<Known<Covariances>> trials) {
        Known.requireEach(3, trials);
        FilterBank.Fitted all = FilterBank.fit(Known.trials(trials));
        return Known.relabel(
                trials,
                IntStream.range(0, trials.size())
                        .parallel()
                        .mapToObj(i -> train(Known.without(i, trials), List.of(), all.without(i))
                                .model()
                                .read(trials.get(i).trial()))
                        .toList());
    }

    private static Trained train(
            List<Known<Covariances>> today, List<List<Known<Covariances>>> past, FilterBank.Fitted fitted) {
        List<VisitRegression.Example> examples = new ArrayList<>(examples(today, fitted, 0));
        for (int visit = 0; visit < past.size(); visit++) {
            Known.requireEach(2, past.get(visit));
            examples.addAll(examples(past.get(visit), FilterBank.fit(Known.trials(past.get(visit))), visit + 1));
        }
        VisitRegression regression = VisitRegression.fit(examples);
        double[] scores = regression.heldOutScores();
        double spread = Math.sqrt(Vectors.dot(scores, scores) / scores.length) + 1e-12;
        List<Confidence.Outcome> outcomes = IntStream.range(0, scores.length)
                .mapToObj(i -> new Confidence.Outcome(
                        position(scores[i] / spread, examples.get(i).vector()),
                        examples.get(i).yes(),
                        1))
                .toList();
        List<Confidence.Outcome> todays = outcomes.subList(0, today.size());
        List<Confidence.Outcome> earlier = outcomes.subList(today.size(), outcomes.size());
        double[] weights = Arrays.stream(regression.weights())
                .map(weight -> weight / spread)
                .toArray();
        return new Trained(
                new PooledModel(
                        Conditions.of(Known.trials(today)), fitted.bank(), weights, Confidence.fit(todays, earlier)),
                IntStream.range(0, todays.size())
                        .mapToObj(i -> {
                            Confidence others = Confidence.fit(Known.without(i, todays), earlier);
                            return new HeldOut(
                                    todays.get(i).yes(),
                                    others.pYes(others.score(todays.get(i).position())));
                        })
                        .toList());
    }

    public static PooledModel fromJson(byte[] json) {
        return ModelJson.read(json, METHOD, VERSION, Stored.class, stored -> {
            int channels = stored.conditions().channels().size();
            ModelJson.require(
                    stored.frames().size() == Covariances.ALL_BANDS
                            && stored.scales().size() == Covariances.ALL_BANDS
                            && stored.weights().size() == Covariances.ALL_BANDS * channels * (channels + 1) / 2
                            && Stream.concat(stored.scales().stream(), stored.weights().stream())
                                    .allMatch(Double::isFinite),
                    "its weights are damaged");
            return new PooledModel(
                    stored.conditions(),
                    new FilterBank(
                            stored.frames().stream()
                                    .map(frame -> frame.frame(channels))
                                    .toList(),
                            stored.scales()),
                    stored.weights().stream().mapToDouble(weight -> weight).toArray(),
                    stored.confidence());
        });
    }

    /** The same weights, centred on another day's trials. Their answers play no part, so they can still test it. */
    public PooledModel centredOn(List<Covariances> trials) {
        return new PooledModel(Conditions.of(trials), FilterBank.fit(trials).bank(), weights, confidence);
    }

    @Override
    public Optional<EegFault> faultIn(Covariances trial) {
        return conditions.faultIn(trial);
    }

    @Override
    public Reading read(Covariances trial) {
        double[] vector = bank.vector(trial);
        double score = confidence.score(position(Vectors.dot(weights, vector), vector));
        return new Reading(score, confidence.pYes(score));
    }

    @Override
    public byte[] toJson() {
        return ModelJson.write(new Stored(
                METHOD,
                VERSION,
                conditions,
                bank.frames().stream().map(Frame::stored).toList(),
                bank.scales(),
                Arrays.stream(weights).boxed().toList(),
                confidence));
    }

    private static List<VisitRegression.Example> examples(
            List<Known<Covariances>> trials, FilterBank.Fitted fitted, int visit) {
        return Known.relabel(trials, fitted.vectors()).stream()
                .map(known -> new VisitRegression.Example(known.trial(), known.yes(), visit))
                .toList();
    }

    private static Position position(double lean, double[] vector) {
        return new Position(lean, Vectors.dot(vector, vector));
    }
}
