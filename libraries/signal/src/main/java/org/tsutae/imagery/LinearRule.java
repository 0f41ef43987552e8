package org.tsutae.imagery;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tsutae.learning.ModelJson;

/** A weighted sum of some of a trial's features, which is above 0 for yes. */
record LinearRule(List<Integer> features, List<Double> weights, double bias) {
    /** Keeps the scatter invertible when features repeat each other, or outnumber the trials. */
    private static final double RIDGE = 1e-4;

    /** Linear discriminant analysis, with both answers equally likely. */
    static LinearRule discriminant(List<Known<double[]>> trials, List<Integer> features) {
        ClassMeans means = new ClassMeans(trials);
        int count = features.size();
        DMatrixRMaj residuals = new DMatrixRMaj(trials.size(), count);
        DMatrixRMaj difference = new DMatrixRMaj(count, 1);
        for (int column = 0; column < count; column++) {
            int feature = features.get(column);
            difference.set(column, means.of(true, feature) - means.of(false, feature));
            for (int row = 0; row < trials.size(); row++) {
                Known<double[]> known = trials.get(row);
                residuals.set(row, column, known.trial()[feature] - means.of(known.yes(), feature));
            }
        }
        DMatrixRMaj scatter =
                CommonOps_DDRM.multTransA(1.0 / Math.max(1, trials.size() - 2), residuals, residuals, null);
        CommonOps_DDRM.addEquals(
                scatter, RIDGE * CommonOps_DDRM.trace(scatter) / count + 1e-12, CommonOps_DDRM.identity(count));
        DMatrixRMaj weights = new DMatrixRMaj(count, 1);
        CommonOps_DDRM.solveSPD(scatter, difference, weights);
        double midpoint = IntStream.range(0, count)
                .mapToDouble(
                        i -> weights.get(i) * (means.of(true, features.get(i)) + means.of(false, features.get(i))) / 2)
                .sum();
        return new LinearRule(
                features, IntStream.range(0, count).mapToObj(weights::get).toList(), -midpoint);
    }

    double score(double[] trial) {
        double score = bias;
        for (int i = 0; i < features.size(); i++) {
            score += weights.get(i) * trial[features.get(i)];
        }
        return score;
    }

    void requireFits(int featureCount) {
        ModelJson.require(
                features.size() == weights.size()
                        && features.stream().allMatch(feature -> feature >= 0 && feature < featureCount)
                        && Double.isFinite(
                                bias + weights.stream().mapToDouble(Math::abs).sum()),
                "its weights are damaged");
    }
}
