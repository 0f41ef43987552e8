package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tsutae.learning.Median;

/**
 * The mean of some classifiers, which see each channel in units of its usual size, and clipped, so that neither a blink
 * nor one noisy electrode rules them.
 *
 * @param gains by channel; 0 for a flat one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Limited(double[] gains, List<Scorer> parts) implements Scorer {
    /** In median absolute values, which is about four standard deviations. */
    private static final double LIMIT = 6;

    private static final double FLAT_MICROVOLTS = 1e-6;

    static Limited fit(List<Epochs.Labelled> epochs, int points, Function<List<Epochs.Labelled>, List<Scorer>> learn) {
        double[] gains = IntStream.range(0, epochs.get(0).values().length / points)
                .mapToDouble(channel -> Median.of(
                        epochs.stream()
                                .flatMapToDouble(epoch ->
                                        Arrays.stream(epoch.values(), channel * points, (channel + 1) * points))
                                .map(Math::abs)
                                .toArray(),
                        epochs.size() * points))
                .map(usual -> usual > FLAT_MICROVOLTS ? 1 / usual : 0)
                .toArray();
        return new Limited(
                gains,
                learn.apply(epochs.stream()
                        .map(epoch -> new Epochs.Labelled(limited(gains, epoch.values()), epoch.target()))
                        .toList()));
    }

    @Override
    public double[] scores(List<double[]> epochs) {
        List<double[]> limited =
                epochs.stream().map(epoch -> limited(gains, epoch)).toList();
        return Moments.mean(parts.stream().map(part -> part.scores(limited)).toList());
    }

    private static double[] limited(double[] gains, double[] epoch) {
        int points = epoch.length / gains.length;
        double[] limited = new double[epoch.length];
        Arrays.setAll(limited, i -> Math.max(-LIMIT, Math.min(LIMIT, gains[i / points] * epoch[i])));
        return limited;
    }
}
