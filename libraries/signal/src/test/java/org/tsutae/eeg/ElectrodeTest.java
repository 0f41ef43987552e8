package org.tsutae.eeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElectrodeTest {
    @ParameterizedTest
    @CsvSource({
        "Cz.., Cz, 0, 0",
        "EEG C3-REF, C3, -0.5, 0",
        "t4, T8, 1, 0",
        "FPZ, Fpz, 0, 1",
        "O1, O1, -0.31, -0.95",
        "F8, F8, 0.81, 0.59"
    })
    void namesAreReadAsFilesSpellThem(String channel, String name, double x, double y) {
        Electrode electrode = Electrode.named(channel).orElseThrow();

        assertThat(electrode.name()).isEqualTo(name);
        assertThat(new double[] {electrode.x(), electrode.y()}).containsExactly(new double[] {x, y}, within(0.01));
    }

    @Test
    void aChannelWithNoPlaceMayStillBeEeg() {
        assertThat(Electrode.named("Ch12")).isEmpty();
        assertThat(Stream.of("Ch12", "Right AUX", "HEOG", "Trig1", "TP9").filter(Electrode::couldBeEeg))
                .containsExactly("Ch12", "TP9");
    }
}
