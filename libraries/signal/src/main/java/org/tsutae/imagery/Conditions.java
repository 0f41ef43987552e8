package org.tsutae.imagery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.eeg.EegFault;
import org.tsutae.learning.CalibrationException;
import org.tsutae.learning.Median;

/**
 * How the EEG was when a model was trained. Outside these a model's answer would mean nothing.
 *
 * @param power of the median trial, in µV²
 * @param dead the places of the electrodes that were flat in most trials
 */
record Conditions(List<String> channels, double power, List<Integer> dead) {
    /** Five times the usual amplitude. */
    private static final double ARTEFACT_POWER = 25;

    Conditions {
        if (!(power > 0 && Double.isFinite(power))) {
            throw new CalibrationException("The EEG is flat in most trials");
        }
    }

    static Conditions of(List<Covariances> trials) {
        List<String> channels = trials.get(0).channels();
        return new Conditions(
                channels,
                Median.of(trials.stream().mapToDouble(Covariances::power).toArray(), trials.size()),
                IntStream.range(0, channels.size())
                        .boxed()
                        .filter(place -> 2
                                        * trials.stream()
                                                .filter(trial -> trial.dead().contains(place))
                                                .count()
                                > trials.size())
                        .toList());
    }

    Optional<EegFault> faultIn(Covariances trial) {
        if (!trial.channels().equals(channels) || !trial.dead().equals(dead)) {
            return Optional.of(EegFault.ELECTRODE_CHANGED);
        }
        return trial.power() > ARTEFACT_POWER * power ? Optional.of(EegFault.ARTEFACT) : Optional.empty();
    }
}
