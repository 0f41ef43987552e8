package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tsutae.learning.CalibrationException;

/** Chooses a channel and feature set on fresh trials, retraining once if need be: section II.D.1 of the paper. */
public final class ParameterTest {
    /** What a row's model was trained on. Neither kind gives an estimate of accuracy. */
    public enum TrainingData {
        /** The calibration's trials. The test trials were new to the model, but were used to choose it. */
        ORIGINAL,
        /** The test trials too, so the row's accuracy is on trials that were trained on. */
        ADDED
    }

    /**
     * One model on the test trials, where an unclear trial counts as wrong.
     *
     * @param optimal whether the window search preferred this feature set for its channel
     */
    public record Row(
            TrainingData data,
            int channel,
            int featureSet,
            double windowStartSeconds,
            double windowEndSeconds,
            int correctYes,
            int correctNo,
            int total,
            boolean optimal,
            double separation,
            double margin) {
        public int correct() {
            return correctYes + correctNo;
        }

        /** On trials used to choose, or even {@link #trainedOnTestTrials() trained on}: never show it as an estimate. */
        public double accuracy() {
            return (double) correct() / total;
        }

        public boolean trainedOnTestTrials() {
            return data == TrainingData.ADDED;
        }
    }

    /**
     * The outcome.
     *
     * @param adopted empty if no model reached the threshold, even after retraining
     * @param testPoints the test trials for {@link NirsModel#plot}; none after retraining, when the model holds them
     */
    public record Result(
            Optional<NirsModel> adopted, Optional<Row> adoptedRow, List<Row> rows, List<FeaturePlot.Point> testPoints) {
        public Result {
            rows = List.copyOf(rows);
            testPoints = List.copyOf(testPoints);
        }

        public boolean retrained() {
            return rows.stream().anyMatch(Row::trainedOnTestTrials);
        }
    }

    private ParameterTest() {}

    /** Throws {@link CalibrationException} unless the test has both a yes and a no trial. */
    public static Result run(Calibration calibration, List<LabelledTrial> test, Threshold threshold) {
        if (test.stream().map(LabelledTrial::yes).distinct().count() < 2) {
            throw new CalibrationException("The parameter test needs at least one yes and one no trial");
        }
        List<Row> table = new ArrayList<>();
        for (TrainingData data : TrainingData.values()) {
            Calibration round = data == TrainingData.ORIGINAL ? calibration : calibration.adding(test);
            List<Row> rows = round.models().stream()
                    .map(model -> score(model, round.isOptimal(model), data, test))
                    .toList();
            table.addAll(rows);
            Optional<Row> row = ParameterSelection.select(rows, threshold.accuracy(calibration.settings(), data));
            if (row.isPresent()) {
                NirsModel model = round.models().get(rows.indexOf(row.get()));
                return new Result(
                        Optional.of(model),
                        row,
                        table,
                        data == TrainingData.ORIGINAL ? points(model, test) : List.of());
            }
        }
        return new Result(Optional.empty(), Optional.empty(), table, List.of());
    }

    private static Row score(NirsModel model, boolean optimal, TrainingData data, List<LabelledTrial> test) {
        return new Row(
                data,
                model.channel(),
                model.featureSet(),
                model.windowStartSeconds(),
                model.windowEndSeconds(),
                correct(model, test, true),
                correct(model, test, false),
                test.size(),
                optimal,
                model.separation(),
                model.margin());
    }

    private static int correct(NirsModel model, List<LabelledTrial> test, boolean yes) {
        return (int) test.stream()
                .filter(labelled -> labelled.yes() == yes)
                .filter(labelled ->
                        model.classify(labelled.trial()) instanceof Verdict.Decided answer && answer.yes() == yes)
                .count();
    }

    private static List<FeaturePlot.Point> points(NirsModel model, List<LabelledTrial> test) {
        List<FeaturePlot.Point> points = new ArrayList<>();
        for (LabelledTrial labelled : test) {
            if (model.classify(labelled.trial()) instanceof Verdict.Decided answer) {
                points.add(new FeaturePlot.Point(answer.x(), answer.y(), labelled.yes(), FeaturePlot.Role.TEST));
            }
        }
        return points;
    }
}
