package org.tsutae.imagery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.tsutae.geometry.Vectors;
import org.tsutae.learning.CalibrationException;

/**
 * Bayesian ridge regression of the answer on a trial's vector, in which each visit's weights are like, but not equal
 * to, the others'. How alike they are, and how much to shrink, are chosen by the marginal likelihood.
 */
final class VisitRegression {
    /** Today is visit 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    record Example(double[] vector, boolean yes, int visit) {
        double target() {
            return yes ? 1 : -1;
        }
    }

    private static final double[] NOISES = {0.01, 0.03, 0.1, 0.3, 1};
    private static final double[] KINSHIPS = {0.9, 0.6, 0.3, 0};

    /** The prior variance of each visit's intercept. */
    private static final double INTERCEPT = 1;

    private final List<Example> examples;
    private final double kinship;
    private final DMatrixRMaj inverse;
    private final double[] duals;
    private final double evidence;

    private VisitRegression(List<Example> examples, double[][] products, double noise, double kinship) {
        this.examples = examples;
        this.kinship = kinship;
        int count = examples.size();
        DMatrixRMaj kernel = new DMatrixRMaj(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double product = products[Math.max(i, j)][Math.min(i, j)];
                boolean together = examples.get(i).visit() == examples.get(j).visit();
                kernel.set(i, j, (together ? product + INTERCEPT : kinship * product) + (i == j ? noise : 0));
            }
        }
        LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(count);
        if (!cholesky.setA(kernel)) {
            throw new CalibrationException("The trials hold values too large to train on");
        }
        inverse = kernel.createLike();
        cholesky.invert(inverse);
        double[] targets = examples.stream().mapToDouble(Example::target).toArray();
        duals = new double[count];
        Arrays.setAll(duals, i -> Vectors.dot(Arrays.copyOfRange(inverse.data, i * count, (i + 1) * count), targets));
        DMatrixRMaj factor = cholesky.<CholeskyDecomposition_F64<DMatrixRMaj>>getDecomposition()
                .getT(null);
        evidence = -count / 2.0 * Math.log(Vectors.dot(duals, targets))
                - IntStream.range(0, count)
                        .mapToDouble(i -> Math.log(factor.get(i, i)))
                        .sum();
    }

    static VisitRegression fit(List<Example> examples) {
        return fit(examples, NOISES);
    }

    static VisitRegression fit(List<Example> examples, double[] noises) {
        double[][] products = new double[examples.size()][];
        Arrays.setAll(
                products,
                i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(j -> Vectors.dot(
                                examples.get(i).vector(), examples.get(j).vector()))
                        .toArray());
        boolean pooled = examples.stream().anyMatch(example -> example.visit() != 0);
        return Arrays.stream(KINSHIPS)
                .limit(pooled ? KINSHIPS.length : 1)
                .boxed()
                .flatMap(kinship -> Arrays.stream(noises)
                        .mapToObj(noise -> new VisitRegression(examples, products, noise, kinship)))
                .max(Comparator.comparingDouble(regression -> regression.evidence))
                .orElseThrow();
    }

    /** For today's trials. It has no intercept: they are centred, and either answer is as likely as the other. */
    double[] weights() {
        double[] weights = new double[examples.get(0).vector().length];
        for (int i = 0; i < duals.length; i++) {
            Vectors.add(
                    weights,
                    duals[i] * (examples.get(i).visit() == 0 ? 1 : kinship),
                    examples.get(i).vector());
        }
        return weights;
    }

    /**
     * Each example's score had it not been learned. A yes is held out together with a no of its visit, since one alone
     * would tilt the rest towards the other answer.
     */
    double[] heldOutScores() {
        double[] scores = new double[duals.length];
        for (int i = 0; i < scores.length; i++) {
            int j = partnerOf(i);
            double residual = j < 0
                    ? duals[i] / inverse.get(i, i)
                    : (inverse.get(j, j) * duals[i] - inverse.get(i, j) * duals[j])
                            / (inverse.get(i, i) * inverse.get(j, j) - inverse.get(i, j) * inverse.get(i, j));
            scores[i] = examples.get(i).target() - residual;
        }
        return scores;
    }

    /** The kth yes of a visit goes with its kth no. Gives −1 if there is none. */
    private int partnerOf(int place) {
        Example own = examples.get(place);
        long rank = examples.subList(0, place).stream()
                .filter(other -> other.visit() == own.visit() && other.yes() == own.yes())
                .count();
        return IntStream.range(0, examples.size())
                .filter(i -> examples.get(i).visit() == own.visit()
                        && examples.get(i).yes() != own.yes())
                .skip(rank)
                .findFirst()
                .orElse(-1);
    }
}
