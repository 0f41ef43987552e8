package org.tsutae.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    @ParameterizedTest
    @CsvSource({"10, 9", "20, 15", "40, 26", "5, 5"})
    void chanceIsBeatenAtTheExactBinomialsThreshold(int trials, int needed) {
        assertThat(new Accuracy(0, trials).needed()).isEqualTo(needed);
        assertThat(new Accuracy(needed, trials).beatsChance()).isTrue();
        assertThat(new Accuracy(needed - 1, trials).beatsChance()).isFalse();
    }

    @Test
    void fourTrialsCanNeverBeatIt() {
        assertThat(new Accuracy(4, 4).beatsChance()).isFalse();
        assertThat(new Accuracy(0, 0).beatsChance()).isFalse();
    }
}
