package org.tsutae.nirs;

import static org.tsutae.nirs.WindowMeans.SIZE;
import static org.tsutae.nirs.WindowMeans.WAVES;
import static org.tsutae.nirs.WindowMeans.WINDOWS;
import static org.tsutae.nirs.WindowMeans.holds;
import static org.tsutae.nirs.WindowMeans.waveOf;

import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.learning.Median;

/** One visit's mean yes, mean no and scatter about them. Each wave is measured in the trials that have it. */
final class VisitSummary {
    /** A wave that moves this many times as far as usual is a movement, and is scaled back to that. */
    private static final double LARGEST_SIZE = 3;

    private final int[][] counts = new int[2][WAVES];
    private final double[][] means = new double[2][SIZE];
    private final List<Example> visit;
    private final double[][] rows;

    VisitSummary(List<Example> visit) {
        this.visit = visit;
        this.rows = new double[visit.size()][SIZE];
        for (int wave = 0; wave < WAVES; wave++) {
            centre(wave);
        }
    }

    /** Finds one wave's means, and puts each trial's departure from its own mean in its row. */
    private void centre(int wave) {
        double[][] sizes = new double[2][visit.size()];
        for (Example example : visit) {
            if (holds(example.means().waves(), wave)) {
                sizes[example.side()][counts[example.side()][wave]++] =
                        example.means().size(wave);
            }
        }
        double limit =
                LARGEST_SIZE * Math.max(Median.of(sizes[0], counts[0][wave]), Median.of(sizes[1], counts[1][wave]));
        for (int row = 0; row < visit.size(); row++) {
            Example example = visit.get(row);
            if (holds(example.means().waves(), wave)) {
                double size = example.means().size(wave);
                double gain = size > limit ? limit / size : 1;
                for (int i = wave * WINDOWS; i < (wave + 1) * WINDOWS; i++) {
                    rows[row][i] = gain * example.means().get(i);
                    means[example.side()][i] += rows[row][i] / counts[example.side()][wave];
                }
            }
        }
        for (int row = 0; row < visit.size(); row++) {
            Example example = visit.get(row);
            if (holds(example.means().waves(), wave)) {
                for (int i = wave * WINDOWS; i < (wave + 1) * WINDOWS; i++) {
                    rows[row][i] -= means[example.side()][i];
                }
            }
        }
    }

    /** The degrees of freedom of a wave's scatter. */
    int freedom(int wave) {
        return Math.max(0, counts[0][wave] - 1) + Math.max(0, counts[1][wave] - 1);
    }

    /** One over the variance of a wave's {@link #difference}, a trial's being 1. It is 0 without both answers. */
    double precision(int wave) {
        return (double) counts[0][wave] * counts[1][wave] / Math.max(1, counts[0][wave] + counts[1][wave]);
    }

    /** The waves that it has for both answers. */
    int waves() {
        int waves = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            waves |= precision(wave) > 0 ? 1 << wave : 0;
        }
        return waves;
    }

    /** Yes less no; 0 without both. */
    double difference(int feature) {
        return precision(waveOf(feature)) > 0 ? means[1][feature] - means[0][feature] : 0;
    }

    double midpoint(int feature) {
        return (means[1][feature] + means[0][feature]) / 2;
    }

    /** Of the trials of one answer from their mean. The arrays are not to be changed. */
    List<double[]> departures(int side) {
        return IntStream.range(0, rows.length)
                .filter(row -> visit.get(row).side() == side)
                .mapToObj(row -> rows[row])
                .toList();
    }

    /** The sum of a wave's variances; 0 if it has no freedom. */
    double noise(int wave) {
        double sum = 0;
        for (int i = wave * WINDOWS; i < (wave + 1) * WINDOWS; i++) {
            for (double[] row : rows) {
                sum += row[i] * row[i];
            }
        }
        return sum / Math.max(1, freedom(wave));
    }
}
