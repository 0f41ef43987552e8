package org.tsutae.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** An immutable symmetric matrix. */
public final class Symmetric {
    /** Rounding can leave an eigenvalue at or below 0, so none counts as less than this share of the largest. */
    private static final double LEAST_EIGENVALUE = 1e-14;

    private final DMatrixRMaj matrix;

    private Symmetric(DMatrixRMaj matrix) {
        this.matrix = matrix;
    }

    /** From its entries, row by row. Only the upper triangle is read. */
    public static Symmetric of(double[] entries) {
        int size = (int) Math.round(Math.sqrt(entries.length));
        if (size == 0
                || size * size != entries.length
                || !Arrays.stream(entries).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a matrix is not square, or has an entry that is not a number");
        }
        return mirrored(DMatrixRMaj.wrap(size, size, entries.clone()));
    }

    /** Of waves of one length, about 0. */
    public static Symmetric covariance(double[][] waves) {
        DMatrixRMaj sums = new DMatrixRMaj(waves.length, waves.length);
        for (int row = 0; row < waves.length; row++) {
            for (int column = row; column < waves.length; column++) {
                sums.unsafe_set(row, column, Vectors.dot(waves[row], waves[column]) / waves[row].length);
            }
        }
        return mirrored(sums);
    }

    /** The arithmetic mean of at least one. */
    public static Symmetric average(List<Symmetric> matrices) {
        DMatrixRMaj sum = matrices.get(0).matrix.createLike();
        matrices.forEach(each -> CommonOps_DDRM.addEquals(sum, 1.0 / matrices.size(), each.matrix));
        return new Symmetric(sum);
    }

    public int size() {
        return matrix.numRows;
    }

    /** Row by row. */
    public double[] entries() {
        return Arrays.copyOf(matrix.data, size() * size());
    }

    public double meanDiagonal() {
        return CommonOps_DDRM.trace(matrix) / size();
    }

    public Symmetric plusDiagonal(double amount) {
        DMatrixRMaj sum = matrix.copy();
        for (int i = 0; i < size(); i++) {
            sum.add(i, i, amount);
        }
        return new Symmetric(sum);
    }

    /** A direction, and the matrix's variance along it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Axis(double variance, double[] direction) {}

    /** Its eigenvectors, the largest first. */
    public List<Axis> axes() {
        EigenDecomposition_F64<DMatrixRMaj> eigen = decomposed();
        return IntStream.range(0, size())
                .mapToObj(i ->
                        new Axis(eigen.getEigenvalue(i).real, Objects.requireNonNull(eigen.getEigenVector(i)).data))
                .sorted(Comparator.comparingDouble(Axis::variance).reversed())
                .toList();
    }

    /** The directions in which it is largest against another, which is 1 along each. */
    public List<Axis> axesAgainst(Symmetric other) {
        Symmetric whitener = other.power(-0.5);
        return whitener.around(this).axes().stream()
                .map(axis -> new Axis(
                        axis.variance(),
                        CommonOps_DDRM.mult(whitener.matrix, DMatrixRMaj.wrap(size(), 1, axis.direction()), null).data))
                .toList();
    }

    Symmetric times(double factor) {
        DMatrixRMaj product = matrix.copy();
        CommonOps_DDRM.scale(factor, product);
        return new Symmetric(product);
    }

    /** The upper triangle, weighted so that its length is the matrix's Frobenius norm. */
    double[] vector() {
        double[] vector = new double[size() * (size() + 1) / 2];
        for (int row = 0, at = 0; row < size(); row++) {
            for (int column = row; column < size(); column++) {
                vector[at++] = matrix.unsafe_get(row, column) * (row == column ? 1 : Math.sqrt(2));
            }
        }
        return vector;
    }

    double norm() {
        return Math.sqrt(Vectors.dot(matrix.data, matrix.data));
    }

    /** This · inner · this. */
    Symmetric around(Symmetric inner) {
        DMatrixRMaj half = CommonOps_DDRM.mult(matrix, inner.matrix, null);
        return mirrored(CommonOps_DDRM.mult(half, matrix, null));
    }

    Symmetric exp() {
        return map(StrictMath::exp, false);
    }

    Symmetric log() {
        return map(StrictMath::log, true);
    }

    Symmetric power(double exponent) {
        return map(value -> StrictMath.pow(value, exponent), true);
    }

    private Symmetric map(DoubleUnaryOperator function, boolean positive) {
        int size = size();
        EigenDecomposition_F64<DMatrixRMaj> eigen = decomposed();
        double least = positive
                ? Math.max(Double.MIN_NORMAL, LEAST_EIGENVALUE * size * meanDiagonal())
                : Double.NEGATIVE_INFINITY;
        double[] mapped = new double[size * size];
        for (int i = 0; i < size; i++) {
            double value = function.applyAsDouble(Math.max(least, eigen.getEigenvalue(i).real));
            double[] axis = Objects.requireNonNull(eigen.getEigenVector(i)).data;
            for (int row = 0; row < size; row++) {
                double weight = value * axis[row];
                for (int column = row; column < size; column++) {
                    mapped[row * size + column] += weight * axis[column];
                }
            }
        }
        return mirrored(DMatrixRMaj.wrap(size, size, mapped));
    }

    private EigenDecomposition_F64<DMatrixRMaj> decomposed() {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size(), true, true);
        if (!eigen.decompose(matrix.copy())) {
            throw new IllegalArgumentException("a matrix has no eigenvalues that can be found");
        }
        return eigen;
    }

    private static Symmetric mirrored(DMatrixRMaj upper) {
        for (int row = 1; row < upper.numRows; row++) {
            for (int column = 0; column < row; column++) {
                upper.unsafe_set(row, column, upper.data[column * upper.numCols + row]);
            }
        }
        return new Symmetric(upper);
    }
}
