package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.formats.Recordings;
import tools.jackson.databind.JsonNode;

class ConvertCommandTest {
    @TempDir
    Path folder;

    private String in;

    @BeforeEach
    void writeSource() throws IOException {
        in = Files.writeString(folder.resolve("in.csv"), "a,b\n1,2\n3,4\n").toString();
    }

    @Test
    void convertsChosenChannelsAndSaysWhatIsLost() {
        CommandRun run = CommandRun.of("convert", in, path("out.edf"), "--rate", "4", "--channels", "B", "--json");

        assertThat(run.json().get("losses").get(0).asString()).contains("16 bits");
        assertThat(run.err()).isEmpty();
        assertThat(Recordings.read(Path.of(path("out.edf"))).channels())
                .singleElement()
                .satisfies(channel -> {
                    assertThat(channel.rateHz()).isEqualTo(4);
                    assertThat(channel.mean()).isCloseTo(3, within(1e-4));
                });
    }

    @Test
    void replacesAFileOnlyWhenForcedAndNeverItsSource() throws IOException {
        Path out = Files.writeString(folder.resolve("out.csv"), "old");

        CommandRun.of("convert", in, out.toString(), "--rate", "4").assertRefused("--force");
        CommandRun.of("convert", in, path("./in.csv"), "--rate", "4", "--force").assertRefused("same file");
        assertThat(out).hasContent("old");
        assertThat(CommandRun.of("convert", in, out.toString(), "--rate", "4", "--force")
                        .out())
                .startsWith("Wrote ");
        assertThat(out).hasContent("time,a,b,marker\n0.0,1.0,2.0,\n0.25,3.0,4.0,\n");
    }

    @Test
    void aRefusalLeavesNothingBehind() {
        CommandRun.of("convert", in, path("out.xlsx")).assertRefused(".snirf, .edf, .bdf or .csv");
        CommandRun.of("convert", in, path("out.edf")).assertRefused("--rate");
        CommandRun.of("convert", in, path("absent/out.edf"), "--rate", "4").assertRefused("folder does not exist");
        CommandRun.of("convert", in, path("out.edf"), "--rate", "4", "--channels", "c")
                .assertRefused("it has a, b");

        assertThat(folder.toFile().list()).containsExactly("in.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.snirf", "out.edf", "out.bdf", "out.csv"})
    void aRealRecordingGivesTheSameAnswersInEveryFormat(String name) {
        String original = SharedData.file("nirs-task/Sub1_G1_MT.snirf").toString();
        CommandRun.of("convert", original, path(name));

        for (String method : List.of("paper", "adaptive")) {
            JsonNode expected = trials(original, method);
            JsonNode trials = trials(path(name), method);
            assertThat(trials.findValuesAsString("answer"))
                    .isNotEmpty()
                    .isEqualTo(expected.findValuesAsString("answer"));
            for (int i = 0; i < expected.size(); i++) {
                assertThat(trials.get(i).get("pYes").asDouble())
                        .isCloseTo(expected.get(i).get("pYes").asDouble(), within(1e-3));
            }
        }
    }

    private static JsonNode trials(String file, String method) {
        return CommandRun.of(
                        "evaluate",
                        "nirs",
                        file,
                        "--yes",
                        "2",
                        "--no",
                        "1",
                        "--channels",
                        "S1_D1 850,S6_D9 850",
                        "--method",
                        method,
                        "--json")
                .json()
                .get("trials");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }
}
