package org.tsutae.nirs;

import static org.tsutae.nirs.WindowMeans.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The scatter of one answer's trials, with its correlations shrunk towards none as far as they are sampling error
 * (Ledoit and Wolf, 2004, on standardised features). It has no setting to choose.
 */
final class Scatter {
    /** Two trials depart from their mean alike, and so show no sampling error at all. */
    private static final int FEWEST_TRIALS = 3;
    /** Keeps the matrix invertible when trials happen to be nearly alike. */
    private static final double LEAST_SHRINKAGE = 0.05;

    private final List<double[]> departures = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final double[] sums = new double[SIZE * SIZE];
    private double total;

    /** Takes a trial's departure from its mean, which is 0 in a wave that it lacks. */
    void add(double[] departure, double weight) {
        departures.add(departure);
        weights.add(weight);
        total += weight;
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                sums[row * SIZE + column] += weight * (departure[row] * departure[column]);
            }
        }
    }

    /** Row by row. */
    double[] shrunk() {
        double kept = departures.size() < FEWEST_TRIALS ? 0 : 1 - shrinkage();
        double[] shrunk = new double[sums.length];
        Arrays.setAll(shrunk, i -> (i / SIZE == i % SIZE ? 1 : kept) * sums[i]);
        return shrunk;
    }

    /** The sampling variance of the correlations over their distance from none, both summed over the matrix. */
    private double shrinkage() {
        double[] scales = new double[SIZE];
        Arrays.setAll(scales, i -> sums[i * SIZE + i] > 0 ? Math.sqrt(total / sums[i * SIZE + i]) : 0);
        double error = 0;
        double distance = 0;
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                double scale = scales[row] * scales[column];
                double correlation = scale * sums[row * SIZE + column] / total;
                distance += row == column ? 0 : correlation * correlation;
                for (int trial = 0; trial < departures.size(); trial++) {
                    double[] departure = departures.get(trial);
                    double miss =
                            weights.get(trial) / total * (scale * departure[row] * departure[column] - correlation);
                    error += miss * miss;
                }
            }
        }
        return error < distance ? Math.max(LEAST_SHRINKAGE, error / distance) : 1;
    }
}
