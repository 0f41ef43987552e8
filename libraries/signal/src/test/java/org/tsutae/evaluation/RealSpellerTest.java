package org.tsutae.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.SharedData;
import org.tsutae.eeg.EegRecording;
import org.tsutae.erp.ErpMethod;
import org.tsutae.erp.ErpModel;
import org.tsutae.erp.ErpTraining;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;

/** The classifiers on BCI2000's sample of a 6 × 6 visual speller. */
class RealSpellerTest {
    private static final String MATRIX = "ABCDEFGHIJKLMNOPQRSTUVWXYZ123456789?";
    private static final int FLASHES = 12;
    private static final int SEQUENCES = 15;

    @ParameterizedTest
    @CsvSource({"1, 2, 6MK?", "2, 1, T3OF"})
    void trainedOnOneFileItSpellsTheOtherFromFiveSequences(int training, int spelling, String text) {
        ErpModel model =
                ErpTraining.of(trials(ErpMethod.ADAPTIVE, training).epochs(), 4).model();
        EegRecording other = EegRecording.of(Recordings.read(file(spelling)), List.of());
        List<Double> scores = model.scores(
                other.stretches().get(0),
                other.events().stream().map(Recording.Event::onsetSeconds).toList());
        StringBuilder spelt = new StringBuilder();
        for (int first = 0; first < scores.size(); first += FLASHES * SEQUENCES) {
            Double[] sums = Collections.nCopies(FLASHES, 0.0).toArray(Double[]::new);
            for (int i = first; i < first + 5 * FLASHES; i++) {
                sums[Integer.parseInt(other.events().get(i).label()) - 1] += model.logRatio(scores.get(i));
            }
            List<Double> rows = List.of(sums).subList(0, 6);
            List<Double> columns = List.of(sums).subList(6, 12);
            spelt.append(
                    MATRIX.charAt(6 * rows.indexOf(Collections.max(rows)) + columns.indexOf(Collections.max(columns))));
        }
        assertThat(spelt).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({"SLDA, 0.89", "ADAPTIVE, 0.90"})
    void fiveFoldsReachTheirAuc(ErpMethod method, double least) {
        assertThat(ErpTraining.meanAuc(trials(method, 1, 2).crossValidate(Progress.NONE).stream()))
                .isGreaterThanOrEqualTo(least);
    }

    private static ErpTrials trials(ErpMethod method, int... numbers) {
        return ErpTrials.read(
                Arrays.stream(numbers).mapToObj(RealSpellerTest::file).toList(),
                ReadOptions.DEFAULT,
                List.of(),
                List.of(),
                List.of(),
                method);
    }

    private static Path file(int number) {
        return SharedData.file("speller/eeg3_" + number + ".dat");
    }
}
