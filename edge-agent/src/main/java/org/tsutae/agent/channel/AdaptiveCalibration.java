package org.tsutae.agent.channel;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.learning.CalibrationException;
import org.tsutae.learning.HeldOut;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.Hearing;
import org.tsutae.nirs.LabelledTrial;

/**
 * An adaptive calibration that has ended. It ends as soon as answers can be read, so it flatters; nothing that a word
 * claims rests on it.
 *
 * @param model absent if the trials were too poor to train on
 * @param tested today's trials, each as heard by a model that had not learned from it
 */
public record AdaptiveCalibration(@Nullable AdaptiveModel model, boolean byStoredModel, List<HeldOut> tested) {
    static final int MOST_PAIRS = 10;

    private static final int FEWEST_TO_CHECK = 4;
    private static final int FEWEST_TO_TRAIN = 8;
    static final double PASSING_ODDS = 8;

    /** Empty while another trial is wanted. The trials come in pairs of a yes and a no. */
    public static Optional<AdaptiveCalibration> judge(
            List<LabelledTrial> today,
            List<List<LabelledTrial>> past,
            @Nullable AdaptiveModel stored,
            AdaptiveSettings settings) {
        if (!isDue(today.size())) {
            return Optional.empty();
        }
        List<HeldOut> checked = stored == null ? List.of() : heard(stored, today);
        boolean byStoredModel = HeldOut.odds(checked) >= PASSING_ODDS;
        if (!byStoredModel && today.size() < FEWEST_TO_TRAIN) {
            return Optional.empty();
        }
        AdaptiveCalibration result;
        try {
            AdaptiveModel model = AdaptiveModel.train(today, past, settings);
            result = new AdaptiveCalibration(model, byStoredModel, byStoredModel ? checked : model.heldOut());
        } catch (CalibrationException tooPoor) {
            result = new AdaptiveCalibration(null, false, List.of());
        }
        return Optional.of(result).filter(ended -> ended.passed() || today.size() >= 2 * MOST_PAIRS);
    }

    /** Whether a calibration could end with so many trials. */
    static boolean isDue(int trials) {
        return trials >= FEWEST_TO_CHECK && trials % 2 == 0;
    }

    public boolean passed() {
        return odds() >= PASSING_ODDS;
    }

    /** Of the answers being read, against a coin. */
    public double odds() {
        return HeldOut.odds(tested);
    }

    public int right() {
        return HeldOut.right(tested);
    }

    private static List<HeldOut> heard(AdaptiveModel model, List<LabelledTrial> trials) {
        return trials.stream()
                .map(known -> new HeldOut(
                        known.yes(),
                        model.classify(known.trial()) instanceof Hearing.Graded answer ? answer.pYes() : 0.5))
                .toList();
    }
}
