package org.tsutae.imagery;

import java.util.Arrays;
import java.util.List;
import org.tsutae.geometry.RiemannianMean;
import org.tsutae.geometry.Symmetric;
import org.tsutae.geometry.TangentSpace;
import org.tsutae.learning.ModelJson;

/**
 * One band's tangent space.
 *
 * @param floor added to every variance. The average reference, and flat or duplicate electrodes, leave directions with none. Being the
 *     same in every trial, it gives those directions a logarithm of 0, just as if they had been projected out.
 */
record Frame(double floor, TangentSpace space) {
    private static final double FLOOR_SHARE = 1e-6;

    record Fitted(double floor, RiemannianMean mean) {
        Frame frame() {
            return new Frame(floor, mean.space());
        }

        Fitted without(int place) {
            return new Fitted(floor, mean.without(place));
        }
    }

    record Stored(double floor, List<Double> mean) {
        Frame frame(int channels) {
            ModelJson.require(floor > 0 && mean.size() == channels * channels, "a mean covariance is damaged");
            return new Frame(
                    floor,
                    new TangentSpace(Symmetric.of(
                            mean.stream().mapToDouble(entry -> entry).toArray())));
        }
    }

    /** At the Riemannian mean of these trials. */
    static Fitted fit(List<Covariances> trials, int band) {
        double floor = FLOOR_SHARE * Conditions.of(trials).power();
        return new Fitted(
                floor,
                RiemannianMean.of(trials.stream()
                        .map(trial -> trial.bands().get(band).plusDiagonal(floor))
                        .toList()));
    }

    double[] vector(Symmetric covariance) {
        return space.vector(covariance.plusDiagonal(floor));
    }

    double distance(Symmetric covariance) {
        return space.distance(covariance.plusDiagonal(floor));
    }

    Stored stored() {
        return new Stored(floor, Arrays.stream(space.origin().entries()).boxed().toList());
    }
}
