package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** The agent's jar alone, copied out of the checkout, in a locale that knows only ASCII. */
class PackagedCommandsTest {
    @TempDir
    static Path elsewhere;

    private static Path jar;

    private record Run(int status, String out, String err) {}

    @BeforeAll
    static void install() throws IOException {
        jar = Files.copy(
                Checkout.AGENT_JAR,
                Files.createDirectory(elsewhere.resolve("my programs")).resolve("agent.jar"));
    }

    @Test
    void explainsItself() {
        assertThat(succeed("--help")).contains("Usage: tsutae");
        assertThat(succeed("--version")).containsPattern("^Tsutae \\d+\\.\\d+");
    }

    @Test
    void refusesABadOptionInOneLine() {
        assertRefused(run("--no-such-option"), "--no-such-option");
    }

    @Test
    void findsWordsInBothLanguages() {
        assertThat(json("words", "--lang", "ja", "E,A,A").findValuesAsString("reading"))
                .contains("めだか");
        assertThat(succeed("words", "--lang", "ja", "E,A,A")).contains("めだか");
        assertThat(json("words", "--lang", "en", "4,1,5").get("words")).isNotEmpty();
        assertRefused(run("words", "--lang", "ja", "E,X,A"), "X");
    }

    @Test
    void givesTheCredibilityOfSevenInEight() {
        JsonNode result = json("credibility", "7", "8");
        // Nine of the 256 ways for eight coins to fall have seven or more heads.
        assertThat(result.get("chance").doubleValue()).isCloseTo(9.0 / 256, within(1e-9));
        assertThat(result.get("credibility").doubleValue()).isStrictlyBetween(0.5, 1.0);
        assertThat(result.get("bayesFactor").doubleValue()).isGreaterThan(1);
        assertRefused(run("credibility", "9", "8"), "9");
    }

    @Test
    @Tag("thorough")
    void answersEveryHeldOutTrialOfTheRealRecordings() throws IOException {
        List<Path> recordings;
        try (Stream<Path> files = Files.list(SharedData.find("nirs-task"))) {
            recordings =
                    files.filter(file -> file.toString().endsWith(".snirf")).toList();
        }
        assertThat(recordings).hasSize(8);
        int answered = 0;
        for (Path recording : recordings) {
            JsonNode result = json(
                    "evaluate",
                    "nirs",
                    recording.toString(),
                    "--yes",
                    "2",
                    "--no",
                    "1",
                    "--channels",
                    "S1_D1 850,S6_D9 850",
                    "--method",
                    "paper");
            List<JsonNode> trials = result.get("trials").valueStream().toList();
            long right = trials.stream()
                    .filter(trial -> trial.get("answer").equals(trial.get("truth")))
                    .count();
            assertThat(result.findValuesAsString("truth")).containsOnly("yes", "no");
            assertThat(result.findValuesAsString("answer"))
                    .hasSameSizeAs(trials)
                    .isSubsetOf("yes", "no", "unclear");
            assertThat(result.get("accuracy").doubleValue()).isCloseTo((double) right / trials.size(), within(1e-9));
            answered += trials.size();
        }
        assertThat(answered).isEqualTo(94);
    }

    @Test
    void refusesAFileThatIsNoRecordingInOneLine() throws IOException {
        Files.writeString(elsewhere.resolve("notes.snirf"), "not a recording");
        assertRefused(
                run("evaluate", "nirs", "notes.snirf", "--yes", "2", "--no", "1", "--channels", "A,B"), "notes.snirf");
    }

    private static JsonNode json(String... arguments) {
        String[] withJson =
                Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new);
        return Json.read(succeed(withJson), JsonNode.class);
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    private static String succeed(String... arguments) {
        Run run = run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private static Run run(String... arguments) {
        try (Program program = Program.start(jar, elsewhere, Map.of("LANG", "C", "LC_ALL", "C"), arguments)) {
            return new Run(program.awaitExit(), program.out(), program.err());
        }
    }
}
