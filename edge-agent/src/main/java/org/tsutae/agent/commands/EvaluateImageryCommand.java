package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tsutae.commandline.Output;
import org.tsutae.evaluation.ImageryTrials;
import org.tsutae.imagery.ImageryMethod;
import org.tsutae.statistics.Accuracy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "imagery",
        description = "Tell two mental tasks apart in EEG, reading each trial by a model trained on the others.")
final class EvaluateImageryCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One person's recordings, in any format that inspect reads.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--yes",
            paramLabel = "LABEL",
            split = ",",
            required = true,
            description = "The events that mean yes.")
    private List<String> yes = new ArrayList<>();

    @Option(
            names = "--no",
            paramLabel = "LABEL",
            split = ",",
            required = true,
            description = "The events that mean no.")
    private List<String> no = new ArrayList<>();

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            description = "From 2 to 64 electrodes. Default: all the EEG of the first file.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "FROM,TO",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0,5",
            description = "The task, in seconds after each event. Default: ${DEFAULT-VALUE}.")
    private List<Double> window = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            defaultValue = "adaptive",
            description = "adaptive (the default), paper, bandpower-lda or bandpower-svm.")
    private String method;

    @Mixin
    private RecordingOptions reading;

    @Mixin
    private Output output;

    /**
     * The result.
     *
     * @param needed the fewest right that beat a coin at the 5 % level
     * @param chance how often a coin does as well
     */
    record Report(
            String method,
            double accuracy,
            int right,
            int trials,
            int needed,
            double chance,
            List<String> channels,
            List<String> warnings) {
        String text() {
            return String.format(
                    Locale.ROOT,
                    "%s: %d of %d right (%.1f %%), leaving one out, on %d channels.%n"
                            + "It takes %d to beat a coin at the 5 %% level; a coin does as well %s of the time.%n"
                            + "Left-out accuracy strays further than a coin's, so doubt a narrow margin.",
                    method,
                    right,
                    trials,
                    100 * accuracy,
                    channels.size(),
                    needed,
                    Percent.of(chance));
        }
    }

    @Override
    public void run() {
        ImageryMethod chosen = Stream.of(ImageryMethod.values())
                .filter(each -> each.id().equalsIgnoreCase(method))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no method '" + method + "'; use adaptive, paper, bandpower-lda or bandpower-svm"));
        if (window.size() != 2) {
            throw new IllegalArgumentException("--window needs two numbers, as in 0,5");
        }
        ImageryTrials found = ImageryTrials.read(
                files,
                reading.options(output),
                channels,
                new ImageryTrials.Labels(yes, no, window.get(0), window.get(1)));
        Accuracy accuracy = ImageryMethod.accuracy(chosen.leaveOneOut(found.trials()));
        found.warnings().forEach(output::warn);
        Report report = new Report(
                chosen.id(),
                accuracy.share(),
                accuracy.right(),
                accuracy.trials(),
                accuracy.needed(),
                accuracy.chance(),
                found.trials().get(0).trial().channels(),
                found.warnings());
        output.print(report, report::text);
    }
}
