package org.tsutae.imagery;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    record Fitted(Frame frame, List<double[]> vectors) {}

    record Stored(double floor, List<Double> mean) {
        Frame frame(int channels) {
            ModelJson.require(floor > 0 && mean.size() == channels * channels, "a mean covariance is damaged");
            return new Frame(
                    floor,
                    new TangentSpace(Symmetric.of(
                            mean.stream().mapToDouble(entry -> entry).toArray())));
        }
    }

    /** At the Riemannian mean of these trials. One fitted to {@code similar} trials finds the same mean sooner. */
    static Fitted fit(List<Covariances> trials, int band, @Nullable Frame similar) {
        List<Symmetric> matrices =
                trials.stream().map(trial -> trial.bands().get(band)).toList();
        double floor = similar != null
                ? similar.floor
                : FLOOR_SHARE * Conditions.of(trials).power();
        List<Symmetric> floored =
                matrices.stream().map(matrix -> matrix.plusDiagonal(floor)).toList();
        TangentSpace.Centred centred =
                similar != null ? similar.space.movedToMeanOf(floored) : TangentSpace.atMeanOf(floored);
        return new Fitted(new Frame(floor, centred.space()), centred.vectors());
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
