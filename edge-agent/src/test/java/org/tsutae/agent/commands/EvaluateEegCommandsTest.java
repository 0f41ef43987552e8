package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;
import tools.jackson.databind.JsonNode;

class EvaluateEegCommandsTest {
    private static final int RATE_HZ = (int) SimulatedEeg.RATE_HZ;
    private static final int TRIALS = 16;
    private static final int SECONDS_A_TRIAL = 8;

    @TempDir
    static Path folder;

    private static String file;

    /** Tasks, with a sound every second throughout. One electrode is loose, and the fourth trial has a missing value. */
    @BeforeAll
    static void writeARecording() throws IOException {
        SimulatedEeg patient = new SimulatedEeg(1, SimulatedPatient.MAX_RESPONSE_SIZE, RATE_HZ);
        Random random = new Random(1);
        List<String> rows =
                new ArrayList<>(List.of("time," + String.join(",", SimulatedEeg.ELECTRODES) + ",Right AUX,marker"));
        for (int i = 0; i < TRIALS * SECONDS_A_TRIAL * RATE_HZ; i++) {
            int into = i % (SECONDS_A_TRIAL * RATE_HZ);
            boolean hand = i / (SECONDS_A_TRIAL * RATE_HZ) % 2 == 0;
            String marker = into == 2 * RATE_HZ ? (hand ? "hand" : "sums") : "";
            if (into == 0) {
                patient.beginTrial(hand, new TrialTiming(2, 5, 1));
            } else if (i % RATE_HZ == RATE_HZ / 2) {
                boolean rare = random.nextInt(3) == 0;
                patient.hear((i + 1.0) / RATE_HZ, rare, rare);
                marker = rare ? "beep" : "noise";
            }
            double[] frame = patient.next();
            frame[2] += 300 * random.nextGaussian();
            frame[5] = i == 28 * RATE_HZ ? Double.NaN : frame[5];
            rows.add((double) i / RATE_HZ + ","
                    + Arrays.stream(frame)
                            .mapToObj(value -> String.valueOf((float) value))
                            .collect(Collectors.joining(","))
                    + ",0," + marker);
        }
        file = Files.write(folder.resolve("visit.csv"), rows).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"adaptive", "paper", "bandpower-lda", "bandpower-svm"})
    void everyMethodTellsTheTasksApartWithoutTheBrokenTrial(String method) {
        JsonNode report = CommandRun.of(
                        "evaluate",
                        "imagery",
                        file,
                        "--yes",
                        "HAND",
                        "--no",
                        "sums",
                        "--method",
                        method,
                        "--channels",
                        "AF3,AF4,F4,Fz,C3,Cz,C4,Oz",
                        "--json")
                .json();

        assertThat(report.get("accuracy").asDouble()).isGreaterThan(0.79);
        assertThat(report.get("trials").asInt()).isEqualTo(TRIALS - 1);
        assertThat(report.get("channels")).hasSize(8);
        assertThat(report.get("warnings").toString()).contains("1 of 16");
    }

    @Test
    void byDefaultAllTheEegIsReadByTheAdaptiveMethodWhichBearsTheLooseElectrode() {
        assertThat(CommandRun.of("evaluate", "imagery", file, "--yes", "hand", "--no", "sums")
                        .out())
                .containsPattern("adaptive: 1[345] of 15 right")
                .contains("19 channels");
    }

    @Test
    void bothWavesAreFoundWithoutTheLooseElectrode() {
        JsonNode report = CommandRun.of(
                        "evaluate", "oddball", file, "--deviant", "beep", "--standard", "noise", "--json")
                .json();

        assertThat(report.findValuesAsString("detected")).containsExactly("true", "true");
        assertThat(report.at("/p300/windows/0/channel").asString()).isEqualTo("Cz");
        assertThat(report.at("/p300/windows/0/fromMillis").asDouble()).isBetween(280.0, 430.0);
        assertThat(report.get("warnings").toString()).contains("left out: F7.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            imagery --yes foot --no sums | the labels are
            imagery --yes hand --no hand | both kinds
            imagery --yes hand --no sums --channels C3,Q9 | no channel 'Q9'
            imagery --yes hand --no sums --channels C3 | 2 to 64 channels
            imagery --yes hand --no sums --window 3,1 | window must last
            imagery --yes hand --no sums --window NaN,1 | window must last
            imagery --yes hand --no sums --window 5 | two numbers
            imagery --yes hand --no sums --window 500,505 | At least 3
            imagery --yes hand --no sums --method magic | no method 'magic'
            imagery FILE --yes hand --no sums | same recording
            oddball --deviant hand --standard noise | At least 10
            oddball --deviant beep --standard noise --latency 5000 | --latency
            """)
    void badInputGetsOneLineThatNamesTheCause(String arguments, String cause) {
        CommandRun run = CommandRun.of(Stream.of(("evaluate " + arguments + " FILE").split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray(String[]::new));

        run.assertRefused(cause);
    }
}
