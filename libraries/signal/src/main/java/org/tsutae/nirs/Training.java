package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.learning.Confidence;
import org.tsutae.learning.Confidence.Outcome;
import org.tsutae.learning.HeldOut;

/** A discriminant with its cross-validation. Visits are in the order of {@link Pool}. */
final class Training {
    private final List<List<Example>> visits;
    private final double pastWeight;
    private final Pool whole;
    private final List<Pool> folds;

    Training(List<List<Example>> visits, double pastWeight) {
        this.visits = visits;
        this.pastWeight = pastWeight;
        whole = new Pool(visits, pastWeight);
        folds = IntStream.range(
                        0, foldCount(visits.stream().flatMap(List::stream).toList()))
                .mapToObj(fold -> new Pool(
                        visits.stream()
                                .map(visit -> Example.without(fold, visit))
                                .toList(),
                        pastWeight))
                .toList();
    }

    Discriminant discriminant() {
        return whole.discriminant();
    }

    /** For trials that have just these waves. The others are hidden in the held-out trials too, so the loss is measured. */
    Confidence confidence(int waves) {
        List<Outcome> today = new ArrayList<>();
        List<Outcome> past = new ArrayList<>();
        for (int visit = 0; visit < visits.size(); visit++) {
            for (Example example : visits.get(visit)) {
                Pool pool = folds.get(example.fold());
                int among =
                        waves & example.means().waves() & pool.discriminant().waves();
                if (among != 0) {
                    var position = pool.discriminant().locate(pool.levelled(visit, example.means()), among);
                    (visit == 0 ? today : past).add(new Outcome(position, example.yes(), whole.weight(visit)));
                }
            }
        }
        return Confidence.fit(today, past);
    }

    /** Today's trials in order. The whole training is repeated without each fold, so no trial calibrates itself. */
    List<HeldOut> heldOut() {
        List<Example> today = visits.get(0);
        List<HeldOut> heldOut = new ArrayList<>(Collections.nCopies(today.size(), new HeldOut(false, 0.5)));
        for (int fold = 0; fold < foldCount(today); fold++) {
            List<List<Example>> rest = new ArrayList<>(visits);
            rest.set(0, Example.dealt(Example.without(fold, today)));
            var inner = new Training(rest, pastWeight);
            for (int i = 0; i < today.size(); i++) {
                Example example = today.get(i);
                if (example.fold() == fold) {
                    heldOut.set(i, new HeldOut(example.yes(), inner.pYes(example.means())));
                }
            }
        }
        return heldOut;
    }

    private double pYes(WindowMeans means) {
        int among = means.waves() & discriminant().waves();
        if (among == 0) {
            return 0.5;
        }
        Confidence confidence = confidence(among);
        return confidence.pYes(confidence.score(discriminant().locate(means, among)));
    }

    private static int foldCount(List<Example> examples) {
        return examples.stream().mapToInt(Example::fold).max().orElse(-1) + 1;
    }
}
