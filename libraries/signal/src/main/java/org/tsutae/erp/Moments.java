package org.tsutae.erp;

import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.geometry.Vectors;

/**
 * The mean and scatter of some vectors.
 *
 * @param scatter the lower triangle of the summed products about the mean
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Moments(int count, double[] mean, double[][] scatter) {
    /** The triangle outgrows the cache, so each of its rows takes this many vectors at a time. */
    private static final int BATCH = 16;

    static Moments of(List<Epochs.Labelled> epochs, boolean target) {
        return of(ofKind(epochs, target));
    }

    static List<double[]> ofKind(List<Epochs.Labelled> epochs, boolean target) {
        return epochs.stream()
                .filter(epoch -> epoch.target() == target)
                .map(Epochs.Labelled::values)
                .toList();
    }

    static double[] mean(List<double[]> vectors) {
        double[] mean = new double[vectors.get(0).length];
        vectors.forEach(vector -> Vectors.add(mean, 1.0 / vectors.size(), vector));
        return mean;
    }

    static Moments of(List<double[]> vectors) {
        double[] mean = mean(vectors);
        double[][] scatter =
                IntStream.rangeClosed(1, mean.length).mapToObj(double[]::new).toArray(double[][]::new);
        for (int from = 0; from < vectors.size(); from += BATCH) {
            List<double[]> batch = vectors.subList(from, Math.min(vectors.size(), from + BATCH)).stream()
                    .map(vector -> difference(vector, mean))
                    .toList();
            for (int row = 0; row < mean.length; row++) {
                for (double[] centred : batch) {
                    Vectors.add(scatter[row], centred[row], centred);
                }
            }
        }
        return new Moments(vectors.size(), mean, scatter);
    }

    static double[] difference(double[] vector, double[] less) {
        double[] difference = vector.clone();
        Vectors.add(difference, -1, less);
        return difference;
    }

    double at(int row, int column) {
        return scatter[Math.max(row, column)][Math.min(row, column)];
    }
}
