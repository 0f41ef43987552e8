package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.evaluation.NirsEvaluation;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.Fault;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.Verdict;
import org.tsutae.recording.Recording;
import org.tsutae.statistics.Credibility;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "nirs",
        description = "Train on the first trials of a NIRS recording, and answer the rest without their labels.")
final class EvaluateNirsCommand implements Runnable {
    private static final String PAPER = "paper";
    private static final int FEWEST_TRAINING_TRIALS = 4;

    record TrialReport(
            double onset,
            String truth,
            String answer,
            double pYes,
            @Nullable Fault reason) {}

    record ModelReport(String channel, int featureSet, double windowStart, double windowEnd, double margin) {}

    record Report(
            double accuracy,
            int right,
            double chance,
            String method,
            String yes,
            String no,
            List<String> channels,
            ModelReport model,
            List<TrialReport> trials,
            List<String> warnings) {}

    @Parameters(paramLabel = "FILE", description = "A SNIRF file of raw light.")
    private Path file;

    @Option(
            names = "--yes",
            paramLabel = "LABEL",
            description = "The events that mean yes. Default: the higher of two labels.")
    private @Nullable String yes;

    @Option(
            names = "--no",
            paramLabel = "LABEL",
            description = "The events that mean no. Default: the other of two labels.")
    private @Nullable String no;

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            description = "Left and right, as \"S1_D1 850,S6_D9 850\". Default: the frontmost near 840 nm.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--train",
            paramLabel = "N",
            defaultValue = "8",
            description = "How many trials to train on. Default: ${DEFAULT-VALUE}.")
    private int train;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            defaultValue = PAPER,
            description =
                    "Only paper, the published method. It gives no probability, so pYes is 1, 0, or 0.5 for an unclear trial.")
    private String method;

    @Option(names = "--history", paramLabel = "FILE", hidden = true)
    private List<Path> history = new ArrayList<>();

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (!method.equalsIgnoreCase(PAPER)) {
            throw new IllegalArgumentException("The method '" + method + "' is not available; use --method paper");
        }
        if (!history.isEmpty()) {
            throw new IllegalArgumentException(
                    "--history is not available: the paper's method trains on one visit only");
        }
        if (train < FEWEST_TRAINING_TRIALS) {
            throw new IllegalArgumentException("--train must be at least " + FEWEST_TRAINING_TRIALS
                    + " (a pair to train on and a pair to check on), not " + train);
        }
        Recording recording = Recordings.read(file);
        TaskRecording task = TaskRecording.of(recording, yes, no, channels);
        Report report = report(recording, task, NirsEvaluation.run(task, train, PaperSettings.DEFAULT));
        report.warnings().forEach(warning -> output.note("Warning: " + warning));
        output.print(report, () -> text(report));
    }

    private static Report report(Recording recording, TaskRecording task, NirsEvaluation evaluation) {
        NirsModel model = evaluation.model();
        return new Report(
                evaluation.accuracy(),
                evaluation.right(),
                Credibility.of(evaluation.right(), evaluation.answers().size()).chance(),
                PAPER,
                task.yesLabel(),
                task.noLabel(),
                task.channelNames(),
                new ModelReport(
                        task.channelNames().get(model.channel()),
                        model.featureSet(),
                        model.windowStartSeconds(),
                        model.windowEndSeconds(),
                        model.margin()),
                evaluation.answers().stream().map(EvaluateNirsCommand::trial).toList(),
                Stream.concat(recording.warnings().stream(), evaluation.warnings().stream())
                        .toList());
    }

    private static TrialReport trial(NirsEvaluation.Answer answer) {
        return new TrialReport(
                answer.onsetSeconds(),
                word(answer.truth()),
                answer.verdict() instanceof Verdict.Decided decided ? word(decided.yes()) : "unclear",
                answer.pYes(),
                answer.verdict() instanceof Verdict.Unclear unclear ? unclear.fault() : null);
    }

    private static String word(boolean yes) {
        return yes ? "yes" : "no";
    }

    private static String text(Report report) {
        ModelReport model = report.model();
        List<String> lines = new ArrayList<>();
        lines.add("Yes is '" + report.yes() + "', no is '" + report.no() + "'; channels "
                + String.join(", ", report.channels()));
        lines.add(String.format(
                Locale.ROOT,
                "Model: %s, feature set %d, window %.0f-%.0f s",
                model.channel(),
                model.featureSet(),
                model.windowStart(),
                model.windowEnd()));
        lines.add("");
        lines.add("Onset (s)  Truth  Answer");
        for (TrialReport trial : report.trials()) {
            Fault reason = trial.reason();
            String why = reason == null
                    ? ""
                    : " (" + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
            lines.add(
                    String.format(Locale.ROOT, "%9.1f  %-5s  %s%s", trial.onset(), trial.truth(), trial.answer(), why));
        }
        lines.add("");
        lines.add(String.format(
                Locale.ROOT,
                "%d of %d right (%.1f %%). A coin does this well %.1f %% of the time.",
                report.right(),
                report.trials().size(),
                100 * report.accuracy(),
                100 * report.chance()));
        return String.join(System.lineSeparator(), lines);
    }
}
