package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import org.tsutae.eeg.Stretch;
import org.tsutae.learning.ModelJson;

/** A trained classifier with its likelihood ratios. It is never told which stimulus is which. */
public final class ErpModel {
    private static final String METHOD = "erp";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 12 << 20;

    private final Stored stored;

    record Stored(
            String method, int version, ErpMethod classifier, List<String> channels, Scorer scorer, Ratios ratios) {}

    private ErpModel(Stored stored) {
        this.stored = stored;
    }

    ErpModel(Epochs epochs, Scorer scorer, Ratios ratios) {
        this(new Stored(METHOD, VERSION, epochs.method(), epochs.channels(), scorer, ratios));
    }

    /** Throws {@link IllegalArgumentException}, with one line, if it is damaged or of another version. */
    public static ErpModel read(byte[] json) {
        return ModelJson.read(json, MOST_BYTES, METHOD, VERSION, Stored.class, ErpModel::new);
    }

    public byte[] json() {
        return ModelJson.write(stored);
    }

    public ErpMethod method() {
        return stored.classifier();
    }

    /** The stretch must cover each onset and {@link ErpMethod#seconds} after it. */
    public List<Double> scores(Stretch stretch, List<Double> onsets) {
        return Arrays.stream(stored.scorer().scores(method().epochs(stretch, stretch.eeg(), stored.channels(), onsets)))
                .boxed()
                .toList();
    }

    /** They must have the model's method and channels. */
    public Scores scores(Epochs epochs) {
        return Scores.of(stored.scorer().scores(epochs.values()), epochs.labels());
    }

    /** How much likelier this score is after an attended stimulus than after another, as a natural logarithm. */
    public double logRatio(double score) {
        return stored.ratios().at(score);
    }
}
