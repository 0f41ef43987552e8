package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** Devices from the command line. None of these may load liblsl, since they run outside a namespace. */
class DeviceCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aCytonIsRecordedUntilCtrlCAndItsFileIsWritten() {
        Path dongle = folder.resolve("dongle");
        try (EmulatedCyton board = new EmulatedCyton(dongle, 1);
                Program record = start("record", "--source", "cyton:" + dongle, "rest.bdf")) {
            record.awaitLine("Recording");
            record.stop();

            assertThat(record.out()).contains("Wrote rest.bdf");
            assertThat(board.commands()).startsWith("svCb");
        }
        try (Program inspect = start("inspect", "rest.bdf", "--json")) {
            assertThat(inspect.awaitExit()).isZero();
            JsonNode channels = Json.read(inspect.out(), JsonNode.class).get("channels");
            assertThat(channels).hasSize(8);
            assertThat(channels.get(3).get("name").asString()).isEqualTo("EEG 4");
            assertThat(channels.get(3).get("mean").doubleValue()).isCloseTo(-187_500, within(1.0));
            assertThat(channels.get(3).get("rateHz").doubleValue()).isCloseTo(250, within(1.0));
            assertThat(channels.get(3).get("samples").asInt()).isGreaterThan(750);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "agent --dir home --source lsl:NIRS | Install liblsl",
                "agent --dir home --source serial:COM1 --rate 0 | rate must be from 1",
                "agent --dir home --source usb:1 | serial:PORT",
                "record out.edf --source serial:/no/such/port | There is no port /no/such/port"
            })
    void refusesInOneLineAndLeavesNothing(String command, String cause) {
        try (Program program = start(command.split(" ", -1))) {
            assertThat(program.awaitExit()).isEqualTo(2);
            assertThat(program.err()).hasLineCount(1).contains(cause);
            assertThat(folder).isEmptyDirectory();
        }
    }

    private Program start(String... arguments) {
        return Program.start(
                Checkout.AGENT_JAR,
                folder,
                Map.of("TSUTAE_LIBLSL", folder.resolve("absent.so").toString()),
                arguments);
    }
}
