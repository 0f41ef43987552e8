package org.tsutae.nirs;

import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Turns the features of some waves into ones whose noise is independent, with a variance of 1. */
final class Whitener {
    private final int[] features;
    private final DMatrixRMaj root;

    /** Leaving out the other waves' rows and columns is exactly how a Gaussian is marginalised. */
    Whitener(double[] covariance, int waves) {
        features = new int[Integer.bitCount(waves) * WindowMeans.WINDOWS];
        for (int i = 0, kept = 0; i < WindowMeans.SIZE; i++) {
            if (WindowMeans.holds(waves, WindowMeans.waveOf(i))) {
                features[kept++] = i;
            }
        }
        root = new DMatrixRMaj(features.length, features.length);
        for (int row = 0; row < features.length; row++) {
            for (int column = 0; column < features.length; column++) {
                root.set(row, column, covariance[features[row] * WindowMeans.SIZE + features[column]]);
            }
        }
        if (!new CholeskyDecompositionInner_DDRM(true).decompose(root)) {
            throw new IllegalArgumentException("its covariance is not positive definite");
        }
    }

    static void requirePositiveDefinite(double[] covariance, int waves) {
        var unused = new Whitener(covariance, waves);
    }

    double[] apply(IntToDoubleFunction feature) {
        double[] vector = new double[features.length];
        for (int i = 0; i < vector.length; i++) {
            vector[i] = feature.applyAsDouble(features[i]);
        }
        TriangularSolver_DDRM.solveL(root.data, vector, vector.length);
        return vector;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
