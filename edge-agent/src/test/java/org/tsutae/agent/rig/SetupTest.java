package org.tsutae.agent.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Settings;

class SetupTest {
    private static final DeviceChoice STREAM = new DeviceChoice(DeviceChoice.Kind.LSL, "NIRS", null);

    @Test
    void followsItsOwnDeviceAndKeepsTheSides() {
        Setup setup = Setup.of(STREAM, layout("bedside", "a", "b"), List.of("b", "a"));

        assertThat(setup.following(layout("bedside", "a", "b"))).isEmpty();
        assertThat(setup.following(layout("bedside", "a", "b", "c"))
                        .orElseThrow()
                        .channels())
                .containsExactly("b", "a");
        assertThat(setup.following(layout("bedside", "a", "c")).orElseThrow().channels())
                .as("a probe is never replaced unasked")
                .isEmpty();
    }

    @Test
    void neverFollowsAnotherComputer() {
        assertThat(Setup.of(STREAM, layout("bedside", "a", "b"), List.of("a", "b"))
                        .following(layout("next room", "a", "b")))
                .isEmpty();
    }

    @Test
    void theStoredFormOpensAndOneThatDoesNotIsPassedOver(@TempDir Path path) {
        String stored = """
                {"version":1,"device":{"kind":"SERIAL","address":"COM3","profile":{"baud":9600,"separator":"TAB",\
                "columns":["-","a","b"],"rateHz":10.0,"fullScale":1023.0}},"layout":{"sensor":"LIGHT","rateHz":10.0,\
                "channels":[{"name":"a","unit":"","fullScale":1023.0},{"name":"b","unit":"V","wavelengthNm":850.0}],\
                "origin":""},"channels":["b","a"]}""";
        try (AgentFolder folder = AgentFolder.open(path)) {
            Settings settings = folder.settings();
            settings.put("device", stored);
            Setup.load(settings).save(settings);
            assertThat(settings.get("device")).contains(stored);

            settings.put("device", stored.replace("9600", "0"));
            assertThat(Setup.load(settings).device()).isNull();
        }
    }

    private static Layout layout(String origin, String... names) {
        return new Layout(
                Sensor.LIGHT,
                10,
                Stream.of(names)
                        .map(name -> new Layout.Channel(name, "", null, null))
                        .toList(),
                origin);
    }
}
