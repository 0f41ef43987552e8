package org.tsutae.erp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.learning.CalibrationException;

/**
 * A model, and how well it did on epochs that it had not seen.
 *
 * @param heldOut each by a model that was trained on the other folds
 * @param auc the mean over the folds, each under the setting that did best on the others
 */
public record ErpTraining(ErpModel model, Scores heldOut, double auc) {
    private static final int FEWEST_OF_A_KIND = 5;

    /** Standard errors above a half. Held-out scores stray further than independent ones, so this is strict. */
    private static final double CLEAR_OF_CHANCE = 3.5;

    /** By contiguous folds. Throws {@link CalibrationException} if one leaves too few epochs of a kind to learn from. */
    public static ErpTraining of(Epochs epochs, int folds) {
        ErpMethod method = epochs.method();
        IntStream.range(0, folds).forEach(fold -> requireBothKinds(epochs.without(fold, folds)));
        List<List<double[]>> byFold = IntStream.range(0, folds)
                .parallel()
                .mapToObj(fold -> method.fit(epochs.without(fold, folds).labelled()).stream()
                        .map(scorer -> scorer.scores(epochs.fold(fold, folds).values()))
                        .toList())
                .toList();
        List<Scores> bySetting = IntStream.range(0, byFold.get(0).size())
                .mapToObj(setting -> Scores.of(
                        byFold.stream()
                                .flatMapToDouble(fold -> Arrays.stream(fold.get(setting)))
                                .toArray(),
                        epochs.labels()))
                .toList();
        double auc = meanAuc(IntStream.range(0, folds).mapToObj(fold -> {
            int setting = best(bySetting, all -> all.without(epochs.start(fold, folds), epochs.start(fold + 1, folds)));
            return Scores.of(
                    byFold.get(fold).get(setting), epochs.fold(fold, folds).labels());
        }));
        int setting = best(bySetting, all -> all);
        Scores heldOut = bySetting.get(setting);
        Ratios ratios = method == ErpMethod.RDA ? Ratios.byDensities(heldOut) : Ratios.byLogistic(heldOut);
        return new ErpTraining(
                new ErpModel(epochs, method.fit(epochs.labelled()).get(setting), ratios), heldOut, auc);
    }

    /** Of those that hold both kinds. */
    public static double meanAuc(Stream<Scores> folds) {
        return folds.mapToDouble(Scores::auc)
                .filter(Double::isFinite)
                .average()
                .orElseThrow(() -> new CalibrationException("No fold holds both targets and other stimuli"));
    }

    /** Whether the AUC is well beyond what Mann and Whitney's test expects of chance. */
    public boolean beatsChance() {
        double targets = heldOut.ofKind(true).length;
        double others = heldOut.ofKind(false).length;
        return auc - 0.5 > CLEAR_OF_CHANCE * Math.sqrt((targets + others + 1) / (12 * targets * others));
    }

    private static int best(List<Scores> bySetting, UnaryOperator<Scores> part) {
        List<Double> aucs = bySetting.stream().map(part).map(Scores::auc).toList();
        return aucs.indexOf(Collections.max(aucs));
    }

    private static void requireBothKinds(Epochs epochs) {
        int others = epochs.size() - epochs.targets();
        if (Math.min(epochs.targets(), others) < FEWEST_OF_A_KIND) {
            throw new CalibrationException(
                    "At least " + FEWEST_OF_A_KIND + " epochs of each kind are needed to train on,"
                            + " and one fold leaves " + epochs.targets() + " targets and " + others + " others");
        }
    }
}
