package org.tsutae.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredibilityTest {
    @ParameterizedTest
    @CsvSource({
        "7, 8, 0.980469, 50.2, 0.035",
        "6, 8, 0.910156, 10.13, 0.145",
        "5, 8, 0.746094, 2.94, 0.363",
        "3, 4, 0.8125, 4.33, 0.3125",
        "0, 0, 0.5, 1, 1"
    })
    void matchesThePaper(int k, int n, double credibility, double bayesFactor, double chance) {
        Credibility result = Credibility.of(k, n);

        assertThat(result.credibility()).isCloseTo(credibility, within(1e-6));
        assertThat(result.bayesFactor()).isCloseTo(bayesFactor, within(0.005));
        assertThat(result.chance()).isCloseTo(chance, within(0.0005));
    }

    @Property(seed = "1", tries = 100)
    void agreesWithExactArithmeticFarIntoTheTails(
            @ForAll @IntRange(min = 0, max = 1000) int n, @ForAll @DoubleRange(min = 0, max = 1) double share) {
        int k = (int) Math.round(share * n);
        Credibility result = Credibility.of(k, n);

        assertThat(result.credibility())
                .isCloseTo(ratio(ways(n + 1, 0, k), ways(n + 1, 0, n + 1)), withinPercentage(1e-8));
        assertThat(result.bayesFactor())
                .isCloseTo(ratio(ways(n + 1, 0, k), ways(n + 1, k + 1, n + 1)), withinPercentage(1e-8));
        assertThat(result.chance()).isCloseTo(ratio(ways(n, k, n), ways(n, 0, n)), withinPercentage(1e-8));
    }

    @Test
    void staysFiniteAtTheLimit() {
        assertThat(Credibility.of(1_000_000, 1_000_000)).isEqualTo(new Credibility(1, Double.MAX_VALUE, 0));
        assertThat(Credibility.of(500_000, 1_000_000).bayesFactor()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"9, 8, 9", "-1, 8, -1", "0, -2, -2", "1, 1000001, 1000001"})
    void refusesImpossibleCounts(int k, int n, String quoted) {
        assertThatThrownBy(() -> Credibility.of(k, n)).hasMessageEndingWith("not " + quoted);
    }

    @Test
    void theChanceIntervalMatchesThePaper() {
        ChanceInterval interval = ChanceInterval.of(8, 0.1);

        assertThat(interval.lower()).isCloseTo(0.263, within(0.0005));
        assertThat(interval.upper()).isCloseTo(0.737, within(0.0005));
        assertThat(ChanceInterval.of(0, 0.001)).isEqualTo(new ChanceInterval(0, 1));
        assertThatThrownBy(() -> ChanceInterval.of(8, 0)).hasMessageContaining("significance");
    }

    private static BigInteger ways(int flips, int fewestHeads, int mostHeads) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger choose = BigInteger.ONE;
        for (int heads = 0; heads <= mostHeads; heads++) {
            sum = heads >= fewestHeads ? sum.add(choose) : sum;
            choose = choose.multiply(BigInteger.valueOf(flips - heads)).divide(BigInteger.valueOf(heads + 1L));
        }
        return sum;
    }

    private static double ratio(BigInteger top, BigInteger bottom) {
        return new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Test
    void aCoinGetsMoreChancesWithEveryRound() {
        Credibility sixOfEight = Credibility.of(6, 8);

        assertThat(sixOfEight.chanceInAnyOf(1)).isCloseTo(37.0 / 256, within(1e-12));
        assertThat(sixOfEight.chanceInAnyOf(3)).isCloseTo(1 - 219.0 * 219 * 219 / 256 / 256 / 256, within(1e-12));
    }
}
