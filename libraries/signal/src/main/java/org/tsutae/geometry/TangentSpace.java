package org.tsutae.geometry;

import java.util.List;

/** The flat space that touches the positive-definite matrices at one of them. */
public final class TangentSpace {
    private final Symmetric origin;
    private final Symmetric whitener;

    public TangentSpace(Symmetric origin) {
        this.origin = origin;
        this.whitener = origin.power(-0.5);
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

    List<Symmetric> logs(List<Symmetric> matrices) {
        return matrices.stream().map(this::log).toList();
    }

    private Symmetric log(Symmetric matrix) {
        return whitener.around(matrix).log();
    }
}
