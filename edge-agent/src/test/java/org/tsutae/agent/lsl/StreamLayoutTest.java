package org.tsutae.agent.lsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Sensor;

class StreamLayoutTest {
    @Test
    void namesLightAsASnirfFileDoesAndPrefersThePapersWavelength() {
        Layout layout = layout(
                "NIRS",
                10,
                List.of(
                        Map.of("label", "frame"),
                        Map.of("source", "S1", "detector", "1", "wavelen", "760.000"),
                        Map.of("source", "1", "detector", "D1", "wavelength", "850.0"),
                        Map.of("label", "Rx2 - Tx3 [760nm]"),
                        Map.of("label", "2-3:4", "wavelength_nm", "850", "unit", "V")));

        assertThat(layout.sensor()).isEqualTo(Sensor.LIGHT);
        assertThat(layout.names()).containsExactly("frame", "S1_D1 760", "S1_D1 850", "Rx2 - Tx3 [760nm]", "2-3:4 850");
        assertThat(layout.wavelengthsNm()).containsExactly(850.0, 760.0);
        assertThat(layout.obviousChoice()).containsExactly("S1_D1 850", "2-3:4 850");
        assertThat(layout.find(List.of("s1_d1 760", " FRAME"))).containsExactly("S1_D1 760", "frame");
        assertThat(layout.find(List.of("frame", "frame"))).isEmpty();
    }

    @Test
    void neverGuessesAmongMoreThanTwoProbes() {
        assertThat(layout("NIRS", 10, List.of(Map.of(), Map.of(), Map.of())).obviousChoice())
                .isEmpty();
    }

    @Test
    void givesEveryElectrodeANameOfItsOwn() {
        Layout layout = layout(
                "",
                250,
                List.of(
                        Map.of("label", "Cz"),
                        Map.of("label", "CZ"),
                        Map.of(),
                        Map.of("label", "a\nb" + "c".repeat(999))));

        assertThat(layout.sensor()).isEqualTo(Sensor.EEG);
        assertThat(layout.obviousChoice()).containsExactly("Cz", "CZ #2", "Channel 3", "a b" + "c".repeat(57));
    }

    private static Layout layout(String type, double rateHz, List<Map<String, String>> channels) {
        return StreamLayout.of(
                new Lsl.Advertised("test", type, "host", channels.size(), rateHz, true),
                channels.stream()
                        .<UnaryOperator<String>>map(fields -> field -> fields.getOrDefault(field, ""))
                        .toList());
    }
}
