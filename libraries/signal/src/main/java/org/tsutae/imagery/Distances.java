package org.tsutae.imagery;

import java.util.List;
import java.util.stream.IntStream;

/** A trial's Riemannian distance to the mean of each answer's trials, itself left out. */
public record Distances(double toYes, double toNo) {
    /** Throws {@link CalibrationException} under three trials of each answer. */
    public static List<Known<Distances>> of(List<Known<Epoch>> epochs) {
        Known.requireEach(3, epochs);
        List<Known<Covariances>> trials = Known.map(epochs, Covariances::broad);

        return Known.relabel(
                trials,
                IntStream.range(0, trials.size())
                        .mapToObj(i -> new Distances(toMean(trials, i, true), toMean(trials, i, false)))
                        .toList());
    }

    private static double toMean(List<Known<Covariances>> trials, int place, boolean answer) {
        List<Covariances> others = Known.without(place, trials).stream()
                .filter(known -> known.yes() == answer)
                .map(Known::trial)
                .toList();
        return Frame.fit(others, 0)
                .frame()
                .distance(trials.get(place).trial().bands().get(0));
    }
}
