package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CredibilityCommandTest {
    @Test
    void printsThreeNumbersAsJson() {
        JsonNode json = CommandRun.of("credibility", "6", "8", "--json").json();

        assertThat(json.get("credibility").asDouble()).isCloseTo(0.910156, within(1e-6));
        assertThat(json.get("bayesFactor").asDouble()).isCloseTo(10.13, within(0.005));
        assertThat(json.get("chance").asDouble()).isCloseTo(37.0 / 256, within(1e-12));
    }

    @Test
    void tellsPeopleHowWellACoinDoesAndNeverClaimsCertainty() {
        assertThat(CommandRun.of("credibility", "3", "4").out())
                .contains("81.3 %", "4.33", "A coin does this well: 31.3 %");
        assertThat(CommandRun.of("credibility", "40", "40").out()).contains("over 99.9 %", "under 0.1 %");
    }

    @Test
    void theBayesFactorStaysANumber() {
        assertThat(CommandRun.of("credibility", "5000", "5000", "--json")
                        .json()
                        .get("bayesFactor")
                        .isNumber())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"9, 8, not 9", "-1, 8, not -1", "six, 8, six", "1, 99999999999, 99999999999"})
    void refusesBadCountsInOneLine(String k, String n, String cause) {
        CommandRun run = CommandRun.of("credibility", k, n);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }
}
