package org.tsutae.erp;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/** The Cholesky factor of a covariance that was shrunk towards a sphere. */
final class Triangle {
    /** Keeps flat channels from making it singular. */
    private static final double LEAST_VARIANCE = 1e-12;

    interface Entries {
        double at(int row, int column);
    }

    /** Column by column, each with zeros above the diagonal, since whole-array steps are several times quicker. */
    private final double[][] columns;

    private Triangle(double[][] columns) {
        this.columns = columns;
    }

    /** Of (1 − γ)·Σ + γ·tr Σ/d·I. */
    static Triangle of(int size, Entries covariance, double gamma) {
        double sphere = gamma
                * IntStream.range(0, size).mapToDouble(i -> covariance.at(i, i)).sum()
                / size;
        double[][] columns = new double[size][size];
        for (int column = 0; column < size; column++) {
            double[] values = columns[column];
            for (int row = column; row < size; row++) {
                values[row] = (1 - gamma) * covariance.at(row, column);
            }
            values[column] += sphere + LEAST_VARIANCE;
            for (int earlier = 0; earlier < column; earlier++) {
                subtract(values, columns[earlier][column], columns[earlier], column);
            }
            double root = Math.sqrt(Math.max(LEAST_VARIANCE, values[column]));
            for (int row = column; row < size; row++) {
                values[row] = row == column ? root : values[row] / root;
            }
        }
        return new Triangle(columns);
    }

    /** Floats, without the zeros. */
    byte[] packed() {
        ByteBuffer bytes = ByteBuffer.allocate(columns.length * (columns.length + 1) / 2 * Float.BYTES);
        for (int column = 0; column < columns.length; column++) {
            for (int row = column; row < columns.length; row++) {
                bytes.putFloat((float) columns[column][row]);
            }
        }
        return bytes.array();
    }

    static Triangle unpacked(int size, byte[] packed) {
        ByteBuffer bytes = ByteBuffer.wrap(packed);
        double[][] columns = new double[size][size];
        for (int column = 0; column < size; column++) {
            for (int row = column; row < size; row++) {
                columns[column][row] = bytes.getFloat();
            }
        }
        return new Triangle(columns);
    }

    double logDeterminant() {
        return IntStream.range(0, columns.length)
                .mapToDouble(i -> 2 * Math.log(columns[i][i]))
                .sum();
    }

    /** Changes each vector, so that its squared length is its squared Mahalanobis length. */
    void whiten(List<double[]> vectors) {
        for (int column = 0; column < columns.length; column++) {
            for (double[] vector : vectors) {
                vector[column] /= columns[column][column];
                subtract(vector, vector[column], columns[column], column + 1);
            }
        }
    }

    /** Σ⁻¹ times this. */
    double[] solve(double[] vector) {
        double[] solved = vector.clone();
        whiten(List.of(solved));
        for (int column = columns.length - 1; column >= 0; column--) {
            for (int row = column + 1; row < columns.length; row++) {
                solved[column] -= columns[column][row] * solved[row];
            }
            solved[column] /= columns[column][column];
        }
        return solved;
    }

    private static void subtract(double[] from, double weight, double[] term, int first) {
        for (int i = first; i < from.length; i++) {
            from[i] -= weight * term[i];
        }
    }
}
