package org.tsutae.nirs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.standin.SimulatedPatient;

class AdaptiveJsonTest {
    private static final List<LabelledTrial> TRIALS = Light.pairs(SimulatedPatient.of(1, 1), 4);
    private static final byte[] JSON =
            AdaptiveModel.train(TRIALS, List.of(), AdaptiveSettings.DEFAULT).toJson();

    @Test
    void aModelReadBackWritesTheSameBytes() {
        assertThat(AdaptiveModel.fromJson(JSON).toJson()).isEqualTo(JSON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version":1                  | "version":2            | version 2
            nirs-adaptive                | nirs-paper             | method
            "pastWeight":1.0             | "pastWeight":2         | from 0 to 1
            "pastVisits":0               | "pastVisits":-1        | counts
            "waves":7                    | "waves":0              | no waves
            "waves":7,                   | ''                     | waves
            "midpoint":\\[[^,]*          | "midpoint":[null       | midpoint
            "difference":\\[[^,]*        | "difference":[1e999    | difference
            "covariance":\\[             | "covariance":[1,       | 144 finite
            "covariance":\\[[^,]*        | "covariance":[-1       | positive definite
            "covariance":\\[[^,]*,[^,]*  | "covariance":[1,0      | symmetric
            "confidences":\\[            | "confidences":[null,   | incomplete
            "usualLean":[^,]*            | "usualLean":0          | out of range
            "belief":\\[[^,]*            | "belief":[2            | out of range
            "pYes":[^}]*                 | "pYes":1               | no probability
            """)
    void namesWhatIsDamaged(String pattern, String replacement, String cause) {
        assertRefused(new String(JSON, UTF_8).replaceFirst(pattern, replacement).getBytes(UTF_8), cause);
    }

    @Test
    void refusesWhatIsEmptyCutOrHuge() {
        assertRefused(new byte[0], "method");
        assertRefused(Arrays.copyOf(JSON, JSON.length - 1), "end-of-input");
        assertRefused(new byte[2 << 20], "larger");
    }

    @Property(seed = "1", tries = 300)
    void aChangedByteIsRefusedOrLeavesAProbability(@ForAll @IntRange(max = 100_000) int at, @ForAll byte value) {
        byte[] damaged = JSON.clone();
        damaged[at % damaged.length] = value;
        AdaptiveModel model;
        try {
            model = AdaptiveModel.fromJson(damaged);
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageStartingWith("Cannot read the model: ");
            return;
        }
        if (model.classify(TRIALS.get(0).trial()) instanceof Hearing.Graded graded) {
            assertThat(graded.pYes()).isStrictlyBetween(0.0, 1.0);
        }
    }

    private static void assertRefused(byte[] json, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AdaptiveModel.fromJson(json))
                .withMessageStartingWith("Cannot read the model: ")
                .withMessageContaining(cause);
    }
}
