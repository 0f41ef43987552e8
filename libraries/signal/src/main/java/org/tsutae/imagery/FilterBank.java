package org.tsutae.imagery;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.geometry.Vectors;
import org.tsutae.learning.Median;

/**
 * One visit's tangent spaces, a band each. Centring every visit on its own mean removes most of what a cap's fit and
 * the day change (Zanini, Congedo, Jutten, Said and Berthoumieu, 2018).
 *
 * @param scales make every band count alike, and a usual trial's vector 1 long
 */
record FilterBank(List<Frame> frames, List<Double> scales) {
    record Fitted(FilterBank bank, List<double[]> vectors) {}

    static Fitted fit(List<Covariances> trials, @Nullable FilterBank similar) {
        List<Frame.Fitted> bands = IntStream.range(0, Covariances.ALL_BANDS)
                .mapToObj(band -> Frame.fit(trials, band, similar == null ? null : similar.frames.get(band)))
                .toList();
        FilterBank bank = new FilterBank(
                bands.stream().map(Frame.Fitted::frame).toList(),
                bands.stream().map(band -> scale(band.vectors())).toList());
        return new Fitted(
                bank,
                IntStream.range(0, trials.size())
                        .mapToObj(i ->
                                bank.joined(band -> bands.get(band).vectors().get(i)))
                        .toList());
    }

    double[] vector(Covariances trial) {
        return joined(band -> frames.get(band).vector(trial.bands().get(band)));
    }

    private double[] joined(IntFunction<double[]> ofBand) {
        return IntStream.range(0, frames.size())
                .boxed()
                .flatMapToDouble(band -> {
                    double scale = scales.get(band);
                    return Arrays.stream(ofBand.apply(band)).map(value -> scale * value);
                })
                .toArray();
    }

    private static double scale(List<double[]> vectors) {
        double usual = Median.of(
                vectors.stream()
                        .mapToDouble(vector -> Vectors.dot(vector, vector))
                        .toArray(),
                vectors.size());
        return 1 / Math.sqrt(Covariances.ALL_BANDS * Math.max(usual, 1e-9));
    }
}
