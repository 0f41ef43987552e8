package org.tsutae.imagery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.eeg.EegFault;
import org.tsutae.learning.ModelJson;

/** The published pipeline: covariance, tangent space at the Riemannian mean, the ten best features by ANOVA, and LDA. */
public final class PublishedModel implements ImageryModel {
    private static final String METHOD = "imagery-paper";
    private static final int VERSION = 1;
    private static final int FEATURES = 10;

    private final Conditions conditions;
    private final Frame frame;
    private final LinearRule rule;

    private record Stored(String method, int version, Conditions conditions, Frame.Stored frame, LinearRule rule) {}

    private PublishedModel(Conditions conditions, Frame frame, LinearRule rule) {
        this.conditions = conditions;
        this.frame = frame;
        this.rule = rule;
    }

    /** Past trials are simply added to today's, as in the paper. Throws {@link CalibrationException} if there are too few. */
    public static PublishedModel train(List<Known<Covariances>> today, List<Known<Covariances>> past) {
        Known.requireEach(2, today);
        return train(today, past, Frame.fit(Known.trials(joined(today, past)), 0));
    }

    /** Each of today's trials, read by a model whose mean, features and weights owe nothing to it. */
    public static List<Known<Reading>> leaveOneOut(List<Known<Covariances>> today, List<Known<Covariances>> past) {
        Known.requireEach(3, today);
        Frame.Fitted all = Frame.fit(Known.trials(joined(today, past)), 0);
        return Known.relabel(
                today,
                IntStream.range(0, today.size())
                        .mapToObj(i -> train(Known.without(i, today), past, all.without(i))
                                .read(today.get(i).trial()))
                        .toList());
    }

    private static PublishedModel train(
            List<Known<Covariances>> today, List<Known<Covariances>> past, Frame.Fitted fitted) {
        List<Known<double[]>> vectors =
                Known.relabel(joined(today, past), fitted.mean().vectors());
        return new PublishedModel(
                Conditions.of(Known.trials(today)),
                fitted.frame(),
                LinearRule.discriminant(vectors, new ClassMeans(vectors).mostTelling(FEATURES)));
    }

    private static List<Known<Covariances>> joined(List<Known<Covariances>> today, List<Known<Covariances>> past) {
        return Stream.concat(today.stream(), past.stream()).toList();
    }

    public static PublishedModel fromJson(byte[] json) {
        return ModelJson.read(json, METHOD, VERSION, Stored.class, stored -> {
            int channels = stored.conditions().channels().size();
            stored.rule().requireFits(channels * (channels + 1) / 2);
            return new PublishedModel(stored.conditions(), stored.frame().frame(channels), stored.rule());
        });
    }

    @Override
    public Optional<EegFault> faultIn(Covariances trial) {
        return conditions.faultIn(trial);
    }

    @Override
    public Reading read(Covariances trial) {
        return new Reading(rule.score(frame.vector(trial.bands().get(0))), null);
    }

    @Override
    public byte[] toJson() {
        return ModelJson.write(new Stored(METHOD, VERSION, conditions, frame.stored(), rule));
    }
}
