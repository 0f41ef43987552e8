package org.tsutae.imagery;

import java.util.List;
import java.util.Locale;
import org.tsutae.statistics.Accuracy;

/** The ways of telling two mental tasks apart. */
public enum ImageryMethod {
    ADAPTIVE,
    PAPER,
    BANDPOWER_LDA,
    BANDPOWER_SVM;

    /** Such as {@code bandpower-lda}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Each trial, read by a model trained on all the others. Throws {@link CalibrationException} under three of each answer. */
    public List<Known<ImageryModel.Reading>> leaveOneOut(List<Known<Epoch>> trials) {
        return switch (this) {
            case ADAPTIVE -> PooledModel.leaveOneOut(Known.map(trials, Covariances::of));
            case PAPER -> PublishedModel.leaveOneOut(Known.map(trials, Covariances::broad), List.of());
            case BANDPOWER_LDA -> BandPowerMethod.leaveOneOut(trials, LinearRule::discriminant);
            case BANDPOWER_SVM -> BandPowerMethod.leaveOneOut(trials, BandPowerMethod::supportVectors);
        };
    }

    public static Accuracy accuracy(List<Known<ImageryModel.Reading>> readings) {
        return new Accuracy(
                (int) readings.stream()
                        .filter(known -> known.trial().yes() == known.yes())
                        .count(),
                readings.size());
    }
}
