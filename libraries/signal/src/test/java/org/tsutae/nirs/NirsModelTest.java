package org.tsutae.nirs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.nirs.FeaturePlot.Corner;
import org.tsutae.nirs.FeaturePlot.Point;
import org.tsutae.nirs.FeaturePlot.Role;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;

class NirsModelTest {
    private static final List<NirsModel> MODELS = Calibration.train(
                    Light.pairs(SimulatedPatient.of(3, 1), 4), PaperSettings.DEFAULT)
            .models();
    private static final List<LabelledTrial> FRESH = Light.pairs(SimulatedPatient.of(4, 1), 10);

    @Test
    void aModelReadBackDecidesBitForBit() {
        assertThat(MODELS).hasSize(6).allSatisfy(model -> {
            NirsModel read = NirsModel.fromJson(model.toJson());
            assertThat(read.toJson()).isEqualTo(model.toJson());
            assertThat(read.margin()).isEqualTo(model.margin());
            assertThat(read.plot(List.of())).isEqualTo(model.plot(List.of()));
            FRESH.forEach(labelled ->
                    assertThat(read.classify(labelled.trial())).isEqualTo(model.classify(labelled.trial())));
        });
    }

    @Test
    void readsVersionOne() {
        NirsModel model = NirsModel.fromJson("""
                {"version":1,"method":"nirs-paper",
                 "settings":{"timing":{"restBeforeSeconds":12,"answerSeconds":12,"restAfterSeconds":12},"cost":1000,
                  "sigmaSquared":30,"shortestWindowSeconds":15,"latestWindowEndSeconds":24,"hbLagSeconds":3,
                  "accuracyThreshold":0.75,"wordAccuracyThreshold":0.67},
                 "channel":1,"featureSet":2,"window":{"startSeconds":7,"endSeconds":22},"xScale":100,
                 "points":[{"x":0.02,"y":1,"yes":true,"role":"TRAINING"},{"x":0.01,"y":2,"yes":false,"role":"TRAINING"}],
                 "libsvm":"svm_type c_svc\\nkernel_type rbf\\ngamma 0.5\\nnr_class 2\\ntotal_sv 2\\nrho 0.0\\nlabel 1 -1\\nnr_sv 1 1\\nSV\\n1.0 1:2.0 2:1.0\\n-1.0 1:1.0 2:2.0\\n"}
                """.getBytes(UTF_8));

        assertThat(model)
                .returns(1, NirsModel::channel)
                .returns(7.0, NirsModel::windowStartSeconds)
                .returns(1.0, NirsModel::separation);
        assertThat(model.margin()).isCloseTo(1 / Math.sqrt(2 - 2 * Math.exp(-1)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version":1      | "version":2           | version 2
            nirs-paper       | eeg                   | method
            "channel":0      | "channel":2           | channel 2
            "channel":0,     | ''                    | channel
            "featureSet":1   | "featureSet":4        | feature set 4
            "endSeconds":    | "endSeconds":9        | window
            "cost":1000.0    | "cost":-1             | cost
            total_sv         | total_sv 2000000000   | header
            nr_sv\\s         | 'nr_sv 9'             | support vectors
            \\s2:            | ' 2:NaN'              | support vectors
            \\}$             | ''                    | end-of-input
            """)
    void namesWhatIsWrongWithAStoredModel(String pattern, String replacement, String cause) {
        byte[] json = new String(MODELS.get(0).toJson(), UTF_8)
                .replaceFirst(pattern, replacement)
                .getBytes(UTF_8);

        assertThatThrownBy(() -> NirsModel.fromJson(json))
                .isInstanceOf(IllegalArgumentException.class)
                .message()
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void refusesNothingAndTooMuch() {
        assertThatThrownBy(() -> NirsModel.fromJson(new byte[0])).hasMessageStartingWith("Cannot read the model");
        assertThatThrownBy(() -> NirsModel.fromJson(new byte[2 << 20])).hasMessageContaining("larger than");
    }

    @Test
    void onlyTheModelsOwnChannelMakesItUnclear() {
        Samples healthy = Light.healthy();
        for (NirsModel model : MODELS) {
            int own = model.channel();
            assertThat(model.classify(Light.trial(Light.changed(healthy, 1 - own, (i, value) -> Double.NaN))))
                    .isInstanceOf(Verdict.Decided.class)
                    .isEqualTo(model.classify(Light.trial(healthy)));
            assertThat(model.classify(Light.trial(Light.changed(healthy, own, (i, value) -> Double.NaN))))
                    .isEqualTo(new Verdict.Unclear(Fault.NOT_FINITE));
            assertThat(model.classify(Light.trial(Light.withoutPulse(healthy, own)))
                            .equals(new Verdict.Unclear(Fault.NO_PULSE)))
                    .isEqualTo(model.featureSet() != 2);
        }
    }

    @Test
    void theMarginOfTwoPointsIsHalfTheirDistanceInKernelSpace() {
        Svm svm = Svm.train(
                List.of(new Point(0, 0, false, Role.TRAINING), new Point(3, 2, true, Role.TRAINING)),
                0.5,
                PaperSettings.DEFAULT);

        assertThat(svm.margin()).isCloseTo(Math.sqrt(2 - 2 * Math.exp(-6.25 / 60)) / 2, within(1e-6));
        assertThat(svm.decisionValue(1.5, 2)).isCloseTo(1, within(1e-3));
    }

    @Test
    void anAnswerIsDrawnInTheYesRegionExactlyWhenItIsYes() {
        for (NirsModel model : MODELS) {
            List<Point> answers = FRESH.stream()
                    .map(labelled -> (Verdict.Decided) model.classify(labelled.trial()))
                    .filter(verdict -> Math.abs(verdict.decisionValue()) > 0.02)
                    .map(verdict -> new Point(verdict.x(), verdict.y(), verdict.yes(), Role.ANSWER))
                    .toList();

            FeaturePlot plot = model.plot(answers);

            Path2D region = shape(plot.yesRegion());
            assertThat(plot.points())
                    .allMatch(point -> point.x() > 0 && point.x() < 1 && point.y() > 0 && point.y() < 1);
            assertThat(plot.points())
                    .filteredOn(point -> point.role() == Role.ANSWER)
                    .isNotEmpty()
                    .allMatch(point -> region.contains(point.x(), point.y()) == point.yes());
        }
    }

    @Test
    void axesHaveRoundTicksAndYRunsFromTheTop() {
        FeaturePlot plot = FeaturePlot.of(
                FeatureSet.BLOOD_VOLUME,
                List.of(new Point(0.001, 1, false, Role.TEST), new Point(0.009, 2, true, Role.TEST)),
                (x, y) -> y - 1.5);

        assertThat(plot.x().ticks())
                .extracting(FeaturePlot.Tick::label)
                .containsExactly("0.002", "0.004", "0.006", "0.008");
        assertThat(plot.y().ticks())
                .filteredOn(tick -> tick.value() == 2)
                .singleElement()
                .extracting(FeaturePlot.Tick::position)
                .isEqualTo(plot.points().get(1).y());
        assertThat(plot.points().get(1).y()).isLessThan(0.1);
        assertThat(plot.yesPath(10, 20, 100, 100))
                .matches("M[0-9., ]+Z")
                .contains("10.0000,20.0000", "110.0000,70.0000");
    }

    @Test
    void aRingKeepsItsHole() {
        List<List<Corner>> ring = Outlines.wherePositive((x, y) -> 0.1 - Math.abs(Math.hypot(x - 0.5, y - 0.5) - 0.3));

        assertThat(ring).hasSize(2);
        assertThat(shape(ring).contains(0.5, 0.2)).isTrue();
        assertThat(shape(ring).contains(0.5, 0.5)).isFalse();
        assertThat(Outlines.wherePositive((x, y) -> -1)).isEmpty();
    }

    private static Path2D shape(List<List<Corner>> outlines) {
        Path2D shape = new Path2D.Double(Path2D.WIND_NON_ZERO);
        for (List<Corner> outline : outlines) {
            shape.moveTo(outline.get(0).x(), outline.get(0).y());
            outline.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
            shape.closePath();
        }
        return shape;
    }
}
