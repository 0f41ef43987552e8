package org.tsutae.imagery;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tsutae.geometry.Vectors;
import org.tsutae.learning.Median;

/**
 * One visit's tangent spaces, a band each. Centring every visit on its own mean removes most of what a cap's fit and
 * the day change.
 *
 * @param scales make every band count alike, and a usual trial's vector 1 long
 */
record FilterBank(List<Frame> frames, List<Double> scales) {
    record Fitted(FilterBank bank, List<double[]> vectors, List<Frame.Fitted> bands) {
        Fitted without(int place) {
            return of(bands.stream().map(band -> band.without(place)).toList());
        }
    }

    static Fitted fit(List<Covariances> trials) {
        return of(IntStream.range(0, Covariances.ALL_BANDS)
                .mapToObj(band -> Frame.fit(trials, band))
                .toList());
    }

    private static Fitted of(List<Frame.Fitted> bands) {
        List<List<double[]>> vectors =
                bands.stream().map(band -> band.mean().vectors()).toList();
        FilterBank bank = new FilterBank(
                bands.stream().map(Frame.Fitted::frame).toList(),
                vectors.stream().map(FilterBank::scale).toList());
        return new Fitted(
                bank,
                IntStream.range(0, vectors.get(0).size())
                        .mapToObj(i -> bank.joined(band -> vectors.get(band).get(i)))
                        .toList(),
                bands);
    }

    double[] vector(Covariances trial) {
        return joined(band -> frames.get(band).vector(trial.bands().get(band)));
    }

    private double[] joined(IntFunction<double[]> ofBand) {
        int size = frames.get(0).space().origin().size();
        int length = size * (size + 1) / 2;
        double[] joined = new double[frames.size() * length];
        for (int band = 0; band < frames.size(); band++) {
            double[] scaled = new double[length];
            Vectors.add(scaled, scales.get(band), ofBand.apply(band));
            System.arraycopy(scaled, 0, joined, band * length, length);
        }
        return joined;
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
