package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SpellerCommandsTest {
    @TempDir
    Path folder;

    @Test
    void conversationalEnglishTakesUnder185BitsACharacter() {
        assertThat(bits(SharedData.file("text/en-vertanen-aac_dev_test.txt"), "en"))
                .isBetween(1.5, 1.85);
    }

    @Test
    void aTextReadsAlikeHoweverItWasSaved() throws IOException {
        double clean = bits(Files.writeString(folder.resolve("clean.txt"), "みずがほしい\nてれびをけして\n"), "ja");
        assertThat(clean).isLessThan(3);
        for (String charset : List.of("windows-31j", "UTF-16")) {
            Path saved =
                    Files.writeString(folder.resolve(charset), "\r\nみずが ほしい！\r\nﾃﾚﾋﾞをけして", Charset.forName(charset));
            assertThat(bits(saved, "ja")).isEqualTo(clean);
        }
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        String table = Files.writeString(
                        folder.resolve("a.csv"), "time,Cz,Pz,marker\n0,1,2,\n0.004,2,1,1\n0.008,1,1,\n")
                .toString();
        CommandRun.of("evaluate", "text", table, "--lang", "ja").assertRefused("has no kana");
        CommandRun.of(
                        "evaluate",
                        "text",
                        Files.write(folder.resolve("big"), new byte[5 << 20]).toString(),
                        "--lang",
                        "en")
                .assertRefused("larger than 4 MB");
        CommandRun.of("evaluate", "erp", table).assertRefused("--target and --nontarget");
        CommandRun.of("evaluate", "erp", table, "--target", "1", "--nontarget", "2")
                .assertRefused("No event is labelled '2'");
        CommandRun.of("simulate", "rsvp", "--runs", "0").assertRefused("--runs must be");
    }

    @Test
    void aBci2000FileNeedsNoLabels() {
        JsonNode report = CommandRun.of("evaluate", "erp", recording(1), "--method", "swlda", "--json")
                .json();
        assertThat(List.of(
                        report.get("targets").asInt(), report.get("nontargets").asInt()))
                .containsExactly(120, 600);
        assertThat(report.get("auc").asDouble()).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"speller", "rsvp"})
    void withRealResponsesAdaptiveIsQuickerAndSilentWithoutAttention(String speller) {
        JsonNode rows = CommandRun.of(
                        "simulate", speller, "--recording", recording(1), recording(2), "--runs", "40", "--json")
                .json()
                .get("results");
        JsonNode paper = rows.get(0);
        JsonNode adaptive = rows.get(2);
        // Forty phrases give the ratio to within about 0.04.
        assertThat(adaptive.get("secondsPerCharacter").asDouble()
                        / paper.get("secondsPerCharacter").asDouble())
                .isLessThan(0.78);
        assertThat(adaptive.get("errors").asDouble())
                .isLessThanOrEqualTo(paper.get("errors").asDouble());
        assertThat(rows.get(1).get("typed").asDouble()).isEqualTo(1);
        assertThat(rows.get(3).get("typed").asDouble()).isLessThanOrEqualTo(0.02);
    }

    private static String recording(int number) {
        return SharedData.file("speller/eeg3_" + number + ".dat").toString();
    }

    private static double bits(Path file, String language) {
        return CommandRun.of("evaluate", "text", file.toString(), "--lang", language, "--json")
                .json()
                .get("bitsPerCharacter")
                .asDouble();
    }
}
