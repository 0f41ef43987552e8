package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.geometry.Symmetric;
import org.tsutae.geometry.Vectors;

/**
 * Oken's classifier: principal components of each channel, then Friedman's regularised discriminant analysis.
 *
 * @param components by channel
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Quadratic(List<List<double[]>> components, Cloud targets, Cloud others) implements Scorer {
    private static final double LEAST_SHARE_OF_VARIANCE = 1e-5;
    private static final List<Double> LAMBDAS = List.of(0.7, 1.0);
    private static final List<Double> GAMMAS = List.of(0.05, 0.3, 0.8);

    /** One kind's normal distribution, with its covariance as a packed {@link Triangle}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cloud(double[] mean, byte[] factor) {
        static Cloud of(Moments own, Moments other, double lambda, double gamma) {
            double count = own.count() + lambda * other.count();
            Triangle.Entries covariance =
                    (row, column) -> (own.at(row, column) + lambda * other.at(row, column)) / count;
            return new Cloud(
                    own.mean(),
                    Triangle.of(own.mean().length, covariance, gamma).packed());
        }

        double[] logDensities(List<double[]> features) {
            Triangle triangle = Triangle.unpacked(mean.length, factor);
            List<double[]> centred = features.stream()
                    .map(each -> Moments.difference(each, mean))
                    .toList();
            triangle.whiten(centred);
            double logDeterminant = triangle.logDeterminant();
            return centred.stream()
                    .mapToDouble(each -> -(Vectors.dot(each, each) + logDeterminant) / 2)
                    .toArray();
        }
    }

    static List<Scorer> fit(List<Epochs.Labelled> epochs, int points) {
        List<List<double[]>> components = IntStream.range(0, epochs.get(0).values().length / points)
                .mapToObj(channel -> components(epochs.stream()
                        .map(epoch -> Arrays.copyOfRange(epoch.values(), channel * points, (channel + 1) * points))
                        .toList()))
                .toList();
        Moments targets = Moments.of(features(components, Moments.ofKind(epochs, true)));
        Moments others = Moments.of(features(components, Moments.ofKind(epochs, false)));
        return LAMBDAS.stream()
                .flatMap(lambda -> GAMMAS.stream()
                        .<Scorer>map(gamma -> new Quadratic(
                                components,
                                Cloud.of(targets, others, lambda, gamma),
                                Cloud.of(others, targets, lambda, gamma))))
                .toList();
    }

    @Override
    public double[] scores(List<double[]> epochs) {
        List<double[]> features = features(components, epochs);
        return Moments.difference(targets.logDensities(features), others.logDensities(features));
    }

    private static List<double[]> components(List<double[]> waves) {
        Moments moments = Moments.of(waves);
        int size = moments.mean().length;
        List<Symmetric.Axis> axes = Symmetric.of(IntStream.range(0, size * size)
                        .mapToDouble(i -> moments.at(i / size, i % size))
                        .toArray())
                .axes();
        return axes.stream()
                .filter(axis ->
                        axis.variance() > LEAST_SHARE_OF_VARIANCE * axes.get(0).variance())
                .map(Symmetric.Axis::direction)
                .toList();
    }

    private static List<double[]> features(List<List<double[]>> components, List<double[]> epochs) {
        int size = components.stream().mapToInt(List::size).sum();
        return epochs.stream()
                .map(epoch -> {
                    int points = epoch.length / components.size();
                    double[] features = new double[size];
                    for (int channel = 0, at = 0; channel < components.size(); channel++) {
                        double[] wave = Arrays.copyOfRange(epoch, channel * points, (channel + 1) * points);
                        for (double[] component : components.get(channel)) {
                            features[at++] = Vectors.dot(component, wave);
                        }
                    }
                    return features;
                })
                .toList();
    }
}
