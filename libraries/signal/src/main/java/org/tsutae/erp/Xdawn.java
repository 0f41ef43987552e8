package org.tsutae.erp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.geometry.Symmetric;
import org.tsutae.geometry.TangentSpace;
import org.tsutae.geometry.Vectors;

/**
 * Barachant's classifier: each epoch's covariance with the mean response, through xDAWN's spatial filters, as a point of
 * the tangent space. It bears a response whose size varies.
 *
 * @param templates the mean response to a target through each filter
 * @param origin the entries of the matrix that the tangent space touches
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Xdawn(List<double[]> filters, List<double[]> templates, double[] origin, Linear rule) implements Scorer {
    private static final int FILTERS = 4;
    private static final double RIDGE = 1e-3;
    private static final double GAMMA = 0.2;

    static Xdawn fit(List<Epochs.Labelled> epochs, int points) {
        double[] response = Moments.mean(Moments.ofKind(epochs, true));
        Symmetric background = Symmetric.average(epochs.stream()
                .map(epoch -> Symmetric.covariance(waves(epoch.values(), points)))
                .toList());
        List<double[]> filters = Symmetric.covariance(waves(response, points)).axesAgainst(regular(background)).stream()
                .limit(FILTERS)
                .map(Symmetric.Axis::direction)
                .toList();
        List<double[]> templates = filtered(filters, response);
        List<Symmetric> covariances = epochs.stream()
                .map(epoch -> covariance(filters, templates, epoch.values()))
                .toList();
        TangentSpace space = new TangentSpace(Symmetric.average(covariances));
        List<Epochs.Labelled> vectors = IntStream.range(0, epochs.size())
                .mapToObj(i -> new Epochs.Labelled(
                        space.vector(covariances.get(i)), epochs.get(i).target()))
                .toList();
        return new Xdawn(filters, templates, space.origin().entries(), Discriminants.shrunk(vectors, GAMMA));
    }

    @Override
    public double[] scores(List<double[]> epochs) {
        TangentSpace space = new TangentSpace(Symmetric.of(origin));
        return rule.scores(epochs.stream()
                .map(epoch -> space.vector(covariance(filters, templates, epoch)))
                .toList());
    }

    private static Symmetric covariance(List<double[]> filters, List<double[]> templates, double[] epoch) {
        return regular(Symmetric.covariance(Stream.concat(templates.stream(), filtered(filters, epoch).stream())
                .toArray(double[][]::new)));
    }

    private static Symmetric regular(Symmetric matrix) {
        return matrix.plusDiagonal(RIDGE * matrix.meanDiagonal() + 1e-12);
    }

    private static List<double[]> filtered(List<double[]> filters, double[] epoch) {
        double[][] waves = waves(epoch, epoch.length / filters.get(0).length);
        return filters.stream()
                .map(filter -> {
                    double[] sum = new double[waves[0].length];
                    IntStream.range(0, filter.length)
                            .forEach(channel -> Vectors.add(sum, filter[channel], waves[channel]));
                    return sum;
                })
                .toList();
    }

    private static double[][] waves(double[] epoch, int points) {
        return IntStream.range(0, epoch.length / points)
                .mapToObj(channel -> Arrays.copyOfRange(epoch, channel * points, (channel + 1) * points))
                .toArray(double[][]::new);
    }
}
