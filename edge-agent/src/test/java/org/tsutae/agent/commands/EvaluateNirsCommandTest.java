package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;
import tools.jackson.databind.JsonNode;

class EvaluateNirsCommandTest {
    private static final int TRIALS = 12;
    private static final int FRAMES_A_TRIAL = 400;

    @TempDir
    static Path folder;

    private static String file;
    private static String past;

    @BeforeAll
    static void writeRecordings() {
        file = write("visit.snirf", 1, "task");
        past = write("past.snirf", 2, "task");
    }

    /** A simulated visit, yes and no in turn every 40 s, in whose last trial the light fails. */
    private static String write(String name, long seed, String yes) {
        StandIn patient = SimulatedPatient.of(seed, SimulatedPatient.STRONG);
        double[][] light = new double[TRIALS * FRAMES_A_TRIAL][];
        for (int i = 0; i < light.length; i++) {
            if (i % FRAMES_A_TRIAL == 0) {
                patient.beginTrial(i / FRAMES_A_TRIAL % 2 == 0, TrialTiming.PAPER);
            }
            light[i] = i < light.length - 200 ? patient.next() : new double[2];
        }
        Path path = folder.resolve(name);
        try (WritableHdfFile hdf = HdfFile.write(path)) {
            WritableGroup nirs = hdf.putGroup("nirs");
            nirs.putGroup("probe").putDataset("wavelengths", new double[] {850});
            WritableGroup data = nirs.putGroup("data1");
            data.putDataset("dataTimeSeries", light);
            data.putDataset("time", new double[] {0, 0.1});
            WritableGroup lists = data.putGroup("measurementLists");
            lists.putDataset("sourceIndex", new int[] {1, 2});
            lists.putDataset("detectorIndex", new int[] {1, 2});
            lists.putDataset("wavelengthIndex", new int[] {1, 1});
            lists.putDataset("dataType", new int[] {1, 1});
            putStimuli(nirs.putGroup("stim1"), yes, 12);
            putStimuli(nirs.putGroup("stim2"), "rest", 52);
        }
        return path.toString();
    }

    private static void putStimuli(WritableGroup stim, String label, double firstOnset) {
        stim.putDataset("name", label);
        stim.putDataset(
                "data",
                IntStream.range(0, TRIALS / 2)
                        .mapToObj(i -> new double[] {firstOnset + 80 * i, 12, 1})
                        .toArray(double[][]::new));
    }

    @Test
    void answersTheTrialsAfterTheTrainingOnes() {
        CommandRun run = CommandRun.of(
                "evaluate",
                "nirs",
                file,
                "--yes",
                "task",
                "--no",
                "rest",
                "--channels",
                "s1_d1 850, S2_D2 850.",
                "--method",
                "paper",
                "--json");

        JsonNode trials = run.json().get("trials");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("accuracy").asDouble()).isEqualTo(0.75);
        assertThat(trials.findValues("onset"))
                .extracting(JsonNode::asDouble)
                .containsExactly(332.0, 372.0, 412.0, 452.0);
        assertThat(trials.findValuesAsString("truth")).containsExactly("yes", "no", "yes", "no");
        assertThat(trials.findValuesAsString("answer")).containsExactly("yes", "no", "yes", "unclear");
        assertThat(trials.findValues("pYes")).extracting(JsonNode::asDouble).containsExactly(1.0, 0.0, 1.0, 0.5);
        assertThat(run.err()).contains("seconds are assumed");
    }

    @Test
    void tellsPeopleWhatWasChosenAndWhyATrialIsUnclear() {
        assertThat(CommandRun.of("evaluate", "nirs", file, "--train", "10", "--method", "paper")
                        .out())
                .contains("Yes is 'task'", "S1_D1 850, S2_D2 850", "unclear (flat)", "1 of 2 right (50.0 %)");
    }

    @Test
    void theDefaultMethodGivesProbabilities() {
        JsonNode report = CommandRun.of("evaluate", "nirs", file, "--json").json();

        assertThat(report.get("method").asString()).isEqualTo("adaptive");
        assertThat(report.get("trials").findValuesAsString("answer")).containsExactly("yes", "no", "yes", "unclear");
        assertThat(report.findValues("pYes")).allMatch(pYes -> pYes.asDouble() > 0 && pYes.asDouble() < 1);
        assertThat(report.get("logLossBits").asDouble()).isBetween(0.25, 0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"snirf", "edf", "bdf", "csv"})
    void aConvertedCopyGivesTheSameAnswersAndIsNoHistory(String format) {
        String copy = folder.resolve("converted." + format).toString();
        CommandRun.of("convert", file, copy);

        assertThat(CommandRun.of("evaluate", "nirs", copy, "--json").json().findValuesAsString("answer"))
                .containsExactly("yes", "no", "yes", "unclear");
        assertRefused(CommandRun.of("evaluate", "nirs", file, "--history", copy), "under test");
    }

    @Test
    void takesATableOfTwoChannelsWithOnlyARate() throws IOException {
        Path table = folder.resolve("untimed.csv");
        CommandRun.of("convert", file, table.toString());
        Files.writeString(
                table,
                Files.readString(table).replaceAll("(?m)^[^,]*,", "").replace("S1_D1 850,S2_D2 850", "left,right"));

        assertThat(CommandRun.of("evaluate", "nirs", table.toString(), "--rate", "10", "--json")
                        .json()
                        .findValuesAsString("answer"))
                .containsExactly("yes", "no", "yes", "unclear");
    }

    @Test
    void historyLetsTwoTrialsSuffice() {
        CommandRun run = CommandRun.of("evaluate", "nirs", file, "--train", "2", "--history", past);

        assertThat(run.out()).contains("2 trials of this recording and 11 past trials", "P(yes)", "9 of 10 right");
        assertThat(run.err()).contains("left out: 1 of 12");
    }

    @Test
    void refusesHistoryThatWouldMislead() {
        String copy = write("copy.snirf", 1, "task");
        String relabelled = write("relabelled.snirf", 3, "sums");

        assertRefused(CommandRun.of("evaluate", "nirs", file, "--history", file), "under test");
        assertRefused(CommandRun.of("evaluate", "nirs", file, "--history", copy), "under test");
        assertRefused(CommandRun.of("evaluate", "nirs", file, "--history", past, "--history", past), "repeats");
        assertRefused(CommandRun.of("evaluate", "nirs", file, "--history", relabelled), "relabelled.snirf");
        assertRefused(
                CommandRun.of("evaluate", "nirs", file, "--history", past, "--method", "paper"), "one visit only");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --method   | svm       | use adaptive or paper
            --history  | old.snirf | no such file
            --train    | 3         | at least 4
            --train    | 12        | leaves none to answer
            --yes      | 7         | its labels are task, rest
            --channels | Fp1,Fp2   | it has S1_D1 850, S2_D2 850
            --channels | S1_D1 850 | two channels
            """)
    void refusesABadOptionInOneLine(String option, String value, String cause) {
        assertRefused(CommandRun.of("evaluate", "nirs", file, option, value), cause);
    }

    @Test
    void refusesAMissingFileOrKind() {
        assertRefused(CommandRun.of("evaluate", "nirs", file + ".absent"), "no such file");
        assertRefused(CommandRun.of("evaluate"), "subcommand");
    }

    private static void assertRefused(CommandRun run, String cause) {
        run.assertRefused(cause);
    }
}
