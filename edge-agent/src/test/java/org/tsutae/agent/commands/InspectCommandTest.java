package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void agreesWithOtherReadersOnRealFiles() {
        JsonNode expected = JsonMapper.shared().readTree(SharedData.file("formats/expected.json"));

        assertThat(expected.properties()).isNotEmpty().allSatisfy(entry -> {
            Path file = SharedData.file("formats/" + entry.getKey());
            JsonNode report =
                    CommandRun.of("inspect", file.toString(), "--json").json();
            assertChannels(report.get("channels"), entry.getValue().get("channels"), Recordings.read(file));
            assertEvents(report.get("events"), entry.getValue().get("events"));
        });
    }

    @Test
    void printsJsonAloneAndWarningsApart() throws IOException {
        CommandRun run = CommandRun.of("inspect", write("a (uV),b,marker\n1,,\n,,go\n4,,\n5"), "--rate", "2", "--json");

        assertThat(run.json().get("channels")).isEqualTo(JsonMapper.shared().readTree("""
                [{"name":"a (uV)","unit":"uV","rateHz":2.0,"samples":3,"mean":2.5,"missing":1},
                 {"name":"b","unit":"","rateHz":2.0,"samples":3,"mean":null,"missing":3}]"""));
        assertThat(run.json().get("events")).hasToString("[{\"label\":\"go\",\"onset\":0.5,\"duration\":0.0}]");
        assertThat(run.err()).hasLineCount(1).startsWith("Warning: ").contains("line 5");
    }

    @Test
    void printsTablesForPeople() throws IOException {
        String out = CommandRun.of("inspect", write("time,Cz,marker\n0,100,\n0.25,200,a\u001b[2Jb\n"))
                .out();

        assertThat(out)
                .contains("CSV, 0.5 s")
                .containsPattern("4 +2 +0 +150 +Cz")
                .containsPattern("1 +0.250 +0.250 +a \\[2Jb");
    }

    @Test
    void refusesInOneLine() throws IOException {
        String file = write("a,b\n1,2\n");

        CommandRun.of("inspect", file).assertRefused("--rate");
        CommandRun.of("inspect", file, "--rate", "0").assertRefused("a rate must be");
        CommandRun.of("inspect", file + ".absent").assertRefused("no such file");
    }

    @Test
    void progressIsToldOnlyEveryFewSeconds() {
        List<String> lines = new ArrayList<>();
        long[] seconds = {0};
        var progress = new ProgressLines(lines::add, () -> TimeUnit.SECONDS.toNanos(seconds[0]++));

        IntStream.rangeClosed(1, 8).forEach(i -> progress.at("Writing", i / 8.0));

        assertThat(lines).containsExactly("Writing: 37 %", "Writing: 75 %");
    }

    private static void assertChannels(JsonNode channels, JsonNode expected, Recording recording) {
        assertThat(channels.size()).isEqualTo(expected.size());
        for (int i = 0; i < expected.size(); i++) {
            JsonNode got = channels.get(i);
            JsonNode want = expected.get(i);
            RecordedChannel channel = recording.channels().get(i);
            double size = IntStream.range(0, channel.count())
                    .mapToDouble(channel::value)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            if (!want.get("name").isNull()) {
                assertThat(got.get("name").asString())
                        .isEqualTo(want.get("name").asString());
            }
            assertThat(got.get("rateHz").asDouble())
                    .isCloseTo(want.get("rateHz").asDouble(), within(1e-4));
            assertThat(got.get("samples").asInt()).isEqualTo(want.get("samples").asInt());
            assertThat(got.get("mean").isNull()).isEqualTo(want.get("mean").isNull());
            assertThat(got.get("mean").asDouble(0)).isCloseTo(want.get("mean").asDouble(0), within(1e-6 * size));
        }
    }

    private static void assertEvents(JsonNode events, JsonNode expected) {
        assertThat(events.findValuesAsString("label")).isEqualTo(expected.findValuesAsString("label"));
        for (int i = 0; i < expected.size(); i++) {
            assertThat(events.get(i).get("onset").asDouble())
                    .isCloseTo(expected.get(i).get("onset").asDouble(), within(1e-4));
        }
    }

    private String write(String text) throws IOException {
        return Files.writeString(folder.resolve("table"), text).toString();
    }
}
