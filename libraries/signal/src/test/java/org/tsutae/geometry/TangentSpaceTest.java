package org.tsutae.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class TangentSpaceTest {
    @Property(seed = "1", tries = 50)
    void distanceIsAMetric(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        List<Symmetric> three = matrices(seed, size, 3);
        Symmetric a = three.get(0);
        Symmetric b = three.get(1);
        Symmetric c = three.get(2);

        assertThat(distance(a, a)).isCloseTo(0, within(1e-8));
        assertThat(distance(a, b)).isPositive().isCloseTo(distance(b, a), within(1e-8));
        assertThat(distance(a, c)).isLessThanOrEqualTo(distance(a, b) + distance(b, c) + 1e-8);
    }

    @Property(seed = "2", tries = 50)
    void neitherMixingTheChannelsNorInvertingChangesADistance(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        Symmetric a = matrices(seed, size, 2).get(0);
        Symmetric b = matrices(seed, size, 2).get(1);

        assertThat(distance(mixed(a, seed), mixed(b, seed))).isCloseTo(distance(a, b), within(1e-6));
        assertThat(distance(a.power(-1), b.power(-1))).isCloseTo(distance(a, b), within(1e-6));
    }

    @Property(seed = "3", tries = 50)
    void aVectorIsAsLongAsItsDistanceAndExpUndoesLog(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        Symmetric a = matrices(seed, size, 2).get(0);
        Symmetric b = matrices(seed, size, 2).get(1);
        double[] vector = new TangentSpace(a).vector(b);

        assertThat(vector).hasSize(size * (size + 1) / 2);
        assertThat(Math.sqrt(Vectors.dot(vector, vector))).isCloseTo(distance(a, b), within(1e-9));
        assertThat(a.log().exp().entries()).containsExactly(a.entries(), within(1e-9));
    }

    @Property(seed = "4", tries = 30)
    void theMeanBalancesItsVectorsFollowsMixingAndForgetsWhatIsLeftOut(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int size) {
        List<Symmetric> matrices = matrices(seed, size, 7);
        RiemannianMean centred = RiemannianMean.of(matrices);
        double[] sum = new double[centred.vectors().get(0).length];
        centred.vectors().forEach(vector -> Vectors.add(sum, 1.0 / 7, vector));

        assertThat(Vectors.dot(sum, sum)).isLessThan(1e-8);
        assertThat(RiemannianMean.of(
                                matrices.stream().map(each -> mixed(each, seed)).toList())
                        .space()
                        .distance(mixed(centred.space().origin(), seed)))
                .isLessThan(3e-4);
        assertThat(centred.without(0)
                        .space()
                        .distance(RiemannianMean.of(matrices.subList(1, 7))
                                .space()
                                .origin()))
                .isLessThan(3e-4);
    }

    @Property(seed = "5", tries = 30)
    void theMeanOfTwoLiesHalfwayEvenWhenTheyAreFarApart(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int size) {
        List<Symmetric> two =
                matrices(seed, size, 2).stream().map(each -> each.power(3)).toList();
        TangentSpace mean = RiemannianMean.of(two).space();

        two.forEach(each ->
                assertThat(mean.distance(each)).isCloseTo(distance(two.get(0), two.get(1)) / 2, within(1e-3)));
    }

    @Test
    void diagonalMatricesHaveTheGeometricMeanAndLogarithmicDistances() {
        Symmetric a = Symmetric.of(new double[] {1, 0, 0, 9});
        Symmetric b = Symmetric.of(new double[] {4, 0, 0, 1});

        assertThat(RiemannianMean.of(List.of(a, b)).space().origin().entries())
                .containsExactly(new double[] {2, 0, 0, 3}, within(1e-6));
        assertThat(distance(a, b)).isCloseTo(Math.hypot(Math.log(4), Math.log(9)), within(1e-12));
    }

    private static double distance(Symmetric from, Symmetric to) {
        return new TangentSpace(from).distance(to);
    }

    private static List<Symmetric> matrices(long seed, int size, int count) {
        Random random = new Random(seed);
        return Stream.generate(() ->
                        Symmetric.covariance(Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                                        .limit(2L * size + 2)
                                        .toArray())
                                .limit(size)
                                .toArray(double[][]::new)))
                .limit(count)
                .toList();
    }

    /** By a matrix that is invertible, and not symmetric. */
    private static Symmetric mixed(Symmetric matrix, long seed) {
        int size = matrix.size();
        DMatrixRMaj mixing = DMatrixRMaj.wrap(
                size, size, new Random(~seed).doubles((long) size * size, -1, 1).toArray());
        CommonOps_DDRM.addEquals(mixing, size + 0.5, CommonOps_DDRM.identity(size));
        DMatrixRMaj half = CommonOps_DDRM.mult(mixing, DMatrixRMaj.wrap(size, size, matrix.entries()), null);
        return Symmetric.of(CommonOps_DDRM.multTransB(half, mixing, null).data);
    }
}
