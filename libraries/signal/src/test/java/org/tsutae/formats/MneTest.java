package org.tsutae.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.recording.Recording;
import org.tsutae.recording.StartTime;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What is written must mean the same to a program that shares no code with ours. */
class MneTest {
    private static final int MODULE_ABSENT = 77;

    @TempDir
    Path folder;

    @Test
    void mneReadsTheSameSamplesAndEvents() throws IOException, InterruptedException {
        Map<String, MadeRecording> written = new LinkedHashMap<>();
        for (String format : List.of("snirf", "edf", "bdf", "csv")) {
            written.put("slow." + format, marked(7.8125, 101));
            written.put("fast." + format, marked(2048, 4096));
        }
        written.forEach((name, recording) -> recording.writeTo(folder.resolve(name)));
        MadeRecording.of(10, List.of("S1_D1 HbO", "S1_D1 HbR"), new double[] {1, 2, 3}, new double[] {4, 5, 6})
                .writeTo(folder.resolve("hb.snirf"));

        JsonNode read = readWithMne(
                Stream.concat(written.keySet().stream(), Stream.of("hb.snirf")).toList());

        assertThat(numbers(read.at("/hb.snirf/values/1"))).containsExactly(4, 5, 6);

        written.forEach((name, recording) -> {
            JsonNode file = read.get(name);
            double rateHz = recording.contents().tracks().get(0).rateHz();
            double allowance = name.endsWith("edf") ? 1e-5 : name.endsWith("bdf") ? 1e-7 : 0;
            assertThat(texts(file.get("names"))).as(name).containsExactly("S1_D1 760", "S1_D1 850");
            assertThat(file.get("rateHz").asDouble()).as(name).isCloseTo(rateHz, within(1e-6));
            for (int i = 0; i < 2; i++) {
                assertThat(numbers(file.get("values").get(i)))
                        .as(name)
                        .containsExactly(recording.values()[i], within(allowance));
            }
            assertThat(texts(file.get("labels"))).as(name).containsExactly("1", "はい", "1");
            assertThat(numbers(file.get("onsets")))
                    .as(name)
                    .containsExactly(new double[] {0, 40 / rateHz, 90 / rateHz}, within(2e-6));
            if (!name.endsWith("csv")) {
                assertThat(file.get("start").asString()).as(name).startsWith("2024-05-06T07:08:09");
            }
        });
    }

    private static MadeRecording marked(double rateHz, int count) {
        return MadeRecording.light(rateHz, count)
                .with(
                        new Recording.Event("1", 0),
                        new Recording.Event("はい", 40 / rateHz, 0.5),
                        new Recording.Event("1", 90 / rateHz))
                .from(StartTime.of(LocalDateTime.parse("2024-05-06T07:08:09")));
    }

    private JsonNode readWithMne(List<String> names) throws IOException, InterruptedException {
        Path python = Path.of(System.getenv().getOrDefault("TSUTAE_PYTHON", "/usr/bin/python3"));
        assumeTrue(Files.isExecutable(python), "Set TSUTAE_PYTHON to a Python with MNE and h5py");
        try (InputStream script = MneTest.class.getResourceAsStream("read_with_mne.py")) {
            Files.copy(script, folder.resolve("read.py"));
        }
        List<String> command = new ArrayList<>(List.of(python.toString(), "read.py", "read.json"));
        command.addAll(names);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(process.waitFor() != MODULE_ABSENT, python + " lacks MNE or h5py");
        assertThat(process.exitValue()).as(said).isZero();
        return JsonMapper.shared().readTree(folder.resolve("read.json"));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }
}
