package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.nirs.ParameterTest.Row;
import org.tsutae.nirs.ParameterTest.TrainingData;

/** The supplement of Ozawa, Naito, Tanaka and Wada. A model is named by its side and feature set, as L2. */
class ParameterSelectionTest {
    /** Each candidate is its name, correct yes, correct no, separation and margin; 0 stands where the paper gives none. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            S2.2 B day 1 | 8 | L2 4 3 0.857 0.0198; R2 4 3 0.857 0.0322         | R2
            S2.2 B day 2 | 8 | L1 3 3 0 0; R1 4 2 1 1                           | L1
            S2.2 B day 3 | 8 | L2 4 2 0.833 1; R1 2 4 1 0.0550; R3 4 2 1 0.0594 | R3
            S2.2 D day 4 | 6 | L1 3 2 0.833 0.0200; R1 2 3 0.833 0.0318         | R1
            S2.4 A day 4 | 6 | L2 3 1 1 1; R3 2 2 0 0                           | R3
            S2.4 B day 1 | 4 | L3 2 1 1 0.0678; R3 1 2 1 0.0723                 | R3
            S2.4 D day 2 | 6 | L3 3 2 0.75 1; R3 2 3 0.917 0                    | R3
            """)
    void tiesAreBrokenAsInThePaper(String source, int total, String candidates, String adopted) {
        List<Row> rows = new ArrayList<>();
        for (String candidate : candidates.split("; ", -1)) {
            String[] cells = candidate.split(" ", -1);
            rows.add(row(
                    cells[0],
                    Integer.parseInt(cells[1]),
                    Integer.parseInt(cells[2]),
                    total,
                    false,
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4])));
        }

        for (int turn = 0; turn < rows.size(); turn++) {
            Collections.rotate(rows, 1);
            assertThat(ParameterSelection.select(rows, 2.0 / 3).map(ParameterSelectionTest::name))
                    .contains(adopted);
        }
    }

    /** The paper retrained exactly where nothing is adopted. Its marks for the optimal sets are not needed for that. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            S2.1 A day 1        | PRACTICE | 8 | 75 62.5 25 37.5 62.5 62.5     | true
            S2.1 A day 2        | PRACTICE | 8 | 100 62.5 50 50 62.5 62.5      | true
            S2.1 A day 3        | PRACTICE | 8 | 75 50 62.5 50 50 50           | true
            S2.1 A day 4        | PRACTICE | 8 | 50 37.5 25 50 62.5 37.5       | false
            S2.1 B day 1        | PRACTICE | 8 | 50 50 25 50 50 50             | false
            S2.1 B day 4        | PRACTICE | 8 | 87.5 50 62.5 50 62.5 62.5     | true
            S2.1 C day 1        | PRACTICE | 8 | 50 37.5 50 37.5 50 25         | false
            S2.1 C day 3        | PRACTICE | 8 | 37.5 50 62.5 25 62.5 50       | false
            S2.1 C day 4        | PRACTICE | 8 | 25 37.5 25 50 25 25           | false
            S2.1 D day 3        | PRACTICE | 6 | 83.3 66.7 50 83.3 83.3 66.7   | true
            S2.1 D day 4        | PRACTICE | 6 | 50 50 33.3 50 33.3 66.7       | false
            S2.1 E day 1        | PRACTICE | 4 | 25 100 75 50 25 75            | true
            S2.1 E day 2        | PRACTICE | 6 | 50 50 50 66.7 50 66.7         | false
            S2.1 E day 3        | PRACTICE | 6 | 50 33.3 33.3 50 50 50         | false
            S2.1 E day 4        | PRACTICE | 6 | 0 66.7 33.3 66.7 16.7 33.3    | false
            S2.3 A word         | WORDS    | 4 | 50 50 100 25 50 25            | true
            S2.3 A confirmation | WORDS    | 6 | 33.3 66.7 50 50 50 66.7       | true
            S2.3 B word         | WORDS    | 4 | 25 50 75 25 25 75             | true
            S2.3 B confirmation | WORDS    | 4 | 75 25 75 100 0 75             | true
            S2.3 C word         | WORDS    | 6 | 83.3 50 50 33.3 66.7 66.7     | true
            S2.3 C confirmation | WORDS    | 6 | 50 50 33.3 50 50 33.3         | false
            S2.3 D word, at 75% | PRACTICE | 6 | 50 50 50 50 66.7 50           | false
            S2.3 E word         | WORDS    | 6 | 50 33.3 66.7 50 66.7 50       | true
            S2.3 E confirmation | WORDS    | 4 | 75 50 75 75 100 75            | true
            """)
    void retrainsWhereThePaperDid(String source, Threshold threshold, int total, String percentages, boolean adopts) {
        assertThat(select(threshold, TrainingData.ORIGINAL, total, percentages, "")
                        .isPresent())
                .isEqualTo(adopts);
    }

    /** Table S2.3 against the models that Table S1.2 says were used. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            B | WORDS    | ORIGINAL | 4 | 75 25 75 100 0 75       | R1
            C | WORDS    | ADDED    | 6 | 50 83.3 66.7 33.3 50 50 | L2
            D | PRACTICE | ORIGINAL | 6 | 50 83.3 66.7 50 33.3 50 | L2
            E | WORDS    | ORIGINAL | 4 | 75 50 75 75 100 75      | R2
            """)
    void adoptsThePapersModelsForConfirmation(
            String subject, Threshold threshold, TrainingData data, int total, String percentages, String adopted) {
        assertThat(select(threshold, data, total, percentages, "")).contains(adopted);
    }

    @Test
    void anOptimalSetThatPassesBeatsABetterOneThatIsNotOptimal() {
        // Subject B on day 1 of Tables S2.1 and S2.2: 87.5 % was adopted beside a 100 %.
        assertThat(select(Threshold.PRACTICE, TrainingData.ADDED, 8, "87.5 87.5 75 100 87.5 87.5", "L3 R2"))
                .contains("R2");
        // The footnote to Table S2.3: subject D's optimal L3 would have been adopted at two thirds.
        assertThat(select(Threshold.WORDS, TrainingData.ORIGINAL, 6, "50 83.3 66.7 50 33.3 50", "L3 R1"))
                .contains("L3");
        assertThat(select(Threshold.PRACTICE, TrainingData.ORIGINAL, 6, "50 83.3 66.7 50 33.3 50", "L3 R1"))
                .contains("L2");
    }

    @Test
    void twoThirdsIsNotEnoughAfterRetraining() {
        assertThat(select(Threshold.WORDS, TrainingData.ADDED, 6, "66.7 50 66.7 50 66.7 50", "L1 R2"))
                .isEmpty();
    }

    private static Optional<String> select(
            Threshold threshold, TrainingData data, int total, String percentages, String optimal) {
        String[] cells = percentages.split(" ", -1);
        List<Row> rows = new ArrayList<>();
        for (String name : List.of("L1", "L2", "L3", "R1", "R2", "R3")) {
            int correct = (int) Math.round(Double.parseDouble(cells[rows.size()]) * total / 100);
            rows.add(row(name, correct / 2, correct - correct / 2, total, optimal.contains(name), 1, 0.05));
        }
        return ParameterSelection.select(rows, threshold.accuracy(PaperSettings.DEFAULT, data))
                .map(ParameterSelectionTest::name);
    }

    private static Row row(String name, int yes, int no, int total, boolean optimal, double separation, double margin) {
        return new Row(
                TrainingData.ORIGINAL,
                "LR".indexOf(name.charAt(0)),
                name.charAt(1) - '0',
                0,
                15,
                yes,
                no,
                total,
                optimal,
                separation,
                margin);
    }

    private static String name(Row row) {
        return (row.channel() == 0 ? "L" : "R") + row.featureSet();
    }
}
