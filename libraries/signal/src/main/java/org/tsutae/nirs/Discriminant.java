package org.tsutae.nirs;

import org.tsutae.learning.Position;

/** Yes and no as two Gaussians with one covariance: linear discriminant analysis. */
final class Discriminant {

    private final int waves;
    private final double[] midpoint;
    private final double[] difference;
    private final double[] covariance;

    Discriminant(int waves, double[] midpoint, double[] difference, double[] covariance) {
        this.waves = waves;
        this.midpoint = midpoint;
        this.difference = difference;
        this.covariance = covariance;
    }

    /** Reads only the waves given, which the trial and this discriminant must both have. */
    Position locate(WindowMeans means, int among) {
        var whitener = new Whitener(covariance, among);
        double[] axis = whitener.apply(i -> difference[i]);
        double[] point = whitener.apply(i -> means.get(i) - midpoint[i]);
        double along = Whitener.dot(axis, point);
        double length = Whitener.dot(axis, axis);
        double distance = Whitener.dot(point, point) - Math.abs(along) + length / 4;
        return new Position(length > 0 ? along / Math.sqrt(length) : 0, Math.max(0, distance) / point.length);
    }

    /** Those that there were trials enough to learn. */
    int waves() {
        return waves;
    }

    double[] midpoint() {
        return midpoint.clone();
    }

    /** Yes less no. */
    double[] difference() {
        return difference.clone();
    }

    /** Row by row. */
    double[] covariance() {
        return covariance.clone();
    }
}
