package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The finder's targets, on the first runs of those that the manual reports. */
class SimulateWordsCommandTest {
    private static final int RUNS = 100;

    @ParameterizedTest
    @CsvSource({"0.75, 85", "0.68, 170"})
    void aWordTakesFewAnswersAndIsRight(String accuracy, double mostAnswers) {
        JsonNode row = guided(5 * RUNS, "--lang", "en", "--accuracy", accuracy).get(0);

        assertThat(row.get("meanAnswers").asDouble()).isLessThanOrEqualTo(mostAnswers);
        assertThat(row.get("right").asDouble()).isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void patientsWhoIgnoreTheQuestionsHardlyEverGetAWord() {
        assertThat(guided(RUNS, "--patient", "coin,always-yes,always-no,drifting", "--most-answers", "150"))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row.get("unfinished").asDouble()).isGreaterThanOrEqualTo(0.99));
    }

    @Test
    void norDoesTheSimulatorWithNoResponse() {
        JsonNode row = guided(RUNS / 5, "--patient", "nirs", "--response", "0", "--most-answers", "150")
                .get(0);

        assertThat(row.get("unfinished").asDouble()).isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void anOverstatedAccuracyAnUnlistedWordAndSleepGiveNoWrongWord() {
        assertThat(guided(
                        RUNS / 4,
                        "--patient",
                        "steady,unlisted,fading",
                        "--accuracy",
                        "0.75",
                        "--stated",
                        "0.88",
                        "--most-answers",
                        "300"))
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.get("wrong").asDouble()).isLessThanOrEqualTo(0.01));
    }

    @Test
    void gradedAnswersBeatHardOnes() {
        JsonNode rows = guided(RUNS / 4, "--patient", "nirs,nirs-hard", "--response", "0.6", "--stated", "0.85");

        assertThat(rows.get(0).get("meanAnswers").asDouble())
                .isLessThan(rows.get(1).get("meanAnswers").asDouble());
    }

    @Test
    void thePublishedProcedureTakesWordsFromACoinAndFarMoreAnswersForARightOne() {
        JsonNode coin = CommandRun.of(
                        "simulate",
                        "words",
                        "--json",
                        "--procedure",
                        "paper",
                        "--patient",
                        "coin",
                        "--most-answers",
                        "150",
                        "--runs",
                        "200")
                .json()
                .get("results")
                .get(0);
        JsonNode both = CommandRun.of("simulate", "words", "--json", "--accuracy", "0.75", "--runs", "200")
                .json()
                .get("results");

        assertThat(coin.get("wrong").asDouble()).isGreaterThan(0.7);
        assertThat(both.get(1).get("meanAnswers").asDouble()
                        / both.get(1).get("right").asDouble())
                .isGreaterThan(2.5 * both.get(0).get("meanAnswers").asDouble());
    }

    @Test
    void theSameSeedGivesTheSameTable() {
        String[] arguments = {"simulate", "words", "--runs", "5", "--words", "20,50"};

        assertThat(CommandRun.of(arguments).out())
                .isEqualTo(CommandRun.of(arguments).out())
                .hasLineCount(1 + 2 * 3 * 2);
    }

    @ParameterizedTest
    @CsvSource({
        "--runs, 0",
        "--words, 999999",
        "--accuracy, 75",
        "--accuracy, NaN",
        "--stated, 0.5",
        "--patient, ghost",
        "--response, -1"
    })
    void refusesABadFigureInOneLine(String option, String value) {
        CommandRun run = CommandRun.of("simulate", "words", option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(value);
    }

    private static JsonNode guided(int runs, String... options) {
        return CommandRun.of(Stream.concat(
                                Stream.of(
                                        "simulate",
                                        "words",
                                        "--json",
                                        "--procedure",
                                        "guided",
                                        "--runs",
                                        String.valueOf(runs)),
                                Stream.of(options))
                        .toArray(String[]::new))
                .json()
                .get("results");
    }
}
