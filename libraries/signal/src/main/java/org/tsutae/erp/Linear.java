package org.tsutae.erp;

import java.util.List;
import org.tsutae.geometry.Vectors;

/** A weighted sum. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Linear(double[] weights, double bias) implements Scorer {
    /** With 0 halfway between the two kinds. */
    static Linear between(double[] weights, Moments targets, Moments others) {
        return new Linear(weights, -(Vectors.dot(weights, targets.mean()) + Vectors.dot(weights, others.mean())) / 2);
    }

    @Override
    public double[] scores(List<double[]> epochs) {
        return epochs.stream()
                .mapToDouble(epoch -> bias + Vectors.dot(weights, epoch))
                .toArray();
    }
}
