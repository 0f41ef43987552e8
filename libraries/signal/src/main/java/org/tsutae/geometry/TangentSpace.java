package org.tsutae.geometry;

import java.util.List;

/** The flat space that touches the positive-definite matrices at one of them. */
public final class TangentSpace {
    /** Distances between trials are of the order of 1. */
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 100;

    private final Symmetric origin;
    private final Symmetric whitener;

    public TangentSpace(Symmetric origin) {
        this.origin = origin;
        this.whitener = origin.power(-0.5);
    }

    /** The space at the Riemannian mean of some matrices, and their vectors in it. */
    public record Centred(TangentSpace space, List<double[]> vectors) {}

    public static Centred atMeanOf(List<Symmetric> matrices) {
        return new TangentSpace(Symmetric.average(matrices)).movedToMeanOf(matrices);
    }

    /** There is only one mean, so starting from here changes nothing but how soon it is found. */
    public Centred movedToMeanOf(List<Symmetric> matrices) {
        TangentSpace space = this;
        List<Symmetric> logs = logs(matrices);
        Symmetric pull = Symmetric.average(logs);
        double step = 1;
        for (int i = 0; i < MOST_STEPS && pull.norm() > TOLERANCE; i++) {
            space = new TangentSpace(
                    space.origin.power(0.5).around(pull.times(step).exp()));
            logs = space.logs(matrices);
            Symmetric next = Symmetric.average(logs);
            // Barzilai and Borwein's step. The curvature is never below 1, so no step need be longer.
            double left = Vectors.dot(pull.vector(), next.vector()) / Math.pow(pull.norm(), 2);
            step = left < 1 ? Math.min(1, step / (1 - left)) : step / 2;
            pull = next;
        }
        return new Centred(space, logs.stream().map(Symmetric::vector).toList());
    }

    public Symmetric origin() {
        return origin;
    }

    /** Its length is the distance from the origin. */
    public double[] vector(Symmetric matrix) {
        return log(matrix).vector();
    }

    public double distance(Symmetric matrix) {
        return log(matrix).norm();
    }

    private List<Symmetric> logs(List<Symmetric> matrices) {
        return matrices.stream().map(this::log).toList();
    }

    private Symmetric log(Symmetric matrix) {
        return whitener.around(matrix).log();
    }
}
