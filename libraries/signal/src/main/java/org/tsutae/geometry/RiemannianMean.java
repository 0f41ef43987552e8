package org.tsutae.geometry;

import java.util.ArrayList;
import java.util.List;

/** The matrix whose squared distances to some positive-definite matrices sum to the least. */
public final class RiemannianMean {
    /** Distances between trials are of the order of 1. */
    private static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 100;

    private final List<Symmetric> matrices;
    private final TangentSpace space;
    private final List<Symmetric> logs;

    private RiemannianMean(List<Symmetric> matrices, TangentSpace space, List<Symmetric> logs) {
        this.matrices = matrices;
        this.space = space;
        this.logs = logs;
    }

    public static RiemannianMean of(List<Symmetric> matrices) {
        TangentSpace start = new TangentSpace(Symmetric.average(matrices));
        return descend(matrices, start, start.logs(matrices));
    }

    /** That of all the others. There is only one, so starting from here changes nothing but how soon it is found. */
    public RiemannianMean without(int place) {
        List<Symmetric> others = new ArrayList<>(matrices);
        List<Symmetric> theirLogs = new ArrayList<>(logs);
        others.remove(place);
        theirLogs.remove(place);
        return descend(others, space, theirLogs);
    }

    /** Its origin is the mean. */
    public TangentSpace space() {
        return space;
    }

    /** Of the matrices, in that space. */
    public List<double[]> vectors() {
        return logs.stream().map(Symmetric::vector).toList();
    }

    private static RiemannianMean descend(List<Symmetric> matrices, TangentSpace start, List<Symmetric> logsThere) {
        TangentSpace space = start;
        List<Symmetric> logs = logsThere;
        Symmetric pull = Symmetric.average(logs);
        double step = 1;
        for (int i = 0; i < MOST_STEPS && pull.norm() > TOLERANCE; i++) {
            space = new TangentSpace(
                    space.origin().power(0.5).around(pull.times(step).exp()));
            logs = space.logs(matrices);
            Symmetric next = Symmetric.average(logs);
            // Barzilai and Borwein's step. The curvature is never below 1, so no step need be longer.
            double left = Vectors.dot(pull.vector(), next.vector()) / Math.pow(pull.norm(), 2);
            step = left < 1 ? Math.min(1, step / (1 - left)) : step / 2;
            pull = next;
        }
        return new RiemannianMean(matrices, space, logs);
    }
}
