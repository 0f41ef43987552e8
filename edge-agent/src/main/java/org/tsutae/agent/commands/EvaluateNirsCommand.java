package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.commandline.Output;
import org.tsutae.evaluation.History;
import org.tsutae.evaluation.NirsEvaluation;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.recording.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "nirs",
        description = "Train on the first trials of a NIRS recording, and answer the rest without their labels.")
final class EvaluateNirsCommand implements Runnable {
    private static final int FEWEST_TRAINING_TRIALS = 4;
    private static final int FEWEST_WITH_HISTORY = 2;

    @Parameters(paramLabel = "FILE", description = "A recording of raw light, in any format that inspect reads.")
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
            defaultValue = NirsReport.ADAPTIVE,
            description = "adaptive (the default), or paper: the published method, whose pYes is only 1, 0,"
                    + " or 0.5 for an unclear trial.")
    private String method;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "A past visit of the same person, with the same labels and channels, to train on too."
                    + " Repeat it for several, oldest first.")
    private List<Path> history = new ArrayList<>();

    @Mixin
    private RecordingOptions reading;

    @Mixin
    private Output output;

    @Override
    public void run() {
        boolean paper = method.equalsIgnoreCase(NirsReport.PAPER);
        if (!paper && !method.equalsIgnoreCase(NirsReport.ADAPTIVE)) {
            throw new IllegalArgumentException("There is no method '" + method + "'; use adaptive or paper");
        }
        if (paper && !history.isEmpty()) {
            throw new IllegalArgumentException(
                    "--history needs --method adaptive: the paper's method trains on one visit only");
        }
        int fewest = history.isEmpty() ? FEWEST_TRAINING_TRIALS : FEWEST_WITH_HISTORY;
        if (train < fewest) {
            throw new IllegalArgumentException("--train must be at least " + fewest + ", not " + train);
        }
        Recording recording = Recordings.read(file, reading.options(output));
        TaskRecording task = TaskRecording.of(recording, yes, no, channels);
        NirsReport report = paper
                ? NirsReport.paper(task, NirsEvaluation.paper(task, train, PaperSettings.DEFAULT), recording.warnings())
                : adaptive(recording, task);
        report.warnings().forEach(output::warn);
        output.print(report, report::text);
    }

    private NirsReport adaptive(Recording recording, TaskRecording task) {
        History past = History.read(history, reading.options(output), task);
        return NirsReport.adaptive(
                task,
                NirsEvaluation.adaptive(task, train, past.visits(), AdaptiveSettings.DEFAULT),
                Stream.concat(recording.warnings().stream(), past.warnings().stream())
                        .toList());
    }
}
