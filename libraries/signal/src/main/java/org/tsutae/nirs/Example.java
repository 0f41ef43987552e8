package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.List;

/**
 * A sound trial of a visit, for training.
 *
 * @param fold the part of a cross-validation that leaves it out
 */
record Example(WindowMeans means, boolean yes, int fold) {
    static final int FOLDS = 6;

    /** Those trials that supply a wave. */
    static List<Example> of(List<LabelledTrial> visit, TrialTiming timing) {
        return dealt(visit.stream()
                .map(trial -> new Example(WindowMeans.of(trial.trial(), timing), trial.yes(), 0))
                .filter(example -> example.means().waves() != 0)
                .toList());
    }

    /**
     * Deals each answer's trials to the folds in turn, so that a yes and a no leave together. Leaving out one trial
     * tilts the rest against it, and would make no response look worse than chance.
     */
    static List<Example> dealt(List<Example> visit) {
        List<Example> dealt = new ArrayList<>();
        int[] seen = new int[2];
        for (Example example : visit) {
            dealt.add(new Example(example.means(), example.yes(), seen[example.side()]++ % FOLDS));
        }
        return dealt;
    }

    static List<Example> without(int fold, List<Example> visit) {
        List<Example> kept = new ArrayList<>(visit);
        kept.removeIf(example -> example.fold() == fold);
        return kept;
    }

    /** 1 for yes and 0 for no, as an index. */
    int side() {
        return yes ? 1 : 0;
    }
}
