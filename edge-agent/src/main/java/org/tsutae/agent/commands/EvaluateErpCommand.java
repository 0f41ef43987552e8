package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tsutae.commandline.Output;
import org.tsutae.erp.Epochs;
import org.tsutae.erp.ErpMethod;
import org.tsutae.erp.ErpTraining;
import org.tsutae.erp.Scores;
import org.tsutae.evaluation.ErpTrials;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "erp", description = "Measure how well a speller's classifier tells attended stimuli from others.")
final class EvaluateErpCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One person's recordings, in any format that inspect reads.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--method", paramLabel = "M", description = "swlda, slda, rda, xdawn or adaptive (the default).")
    private ErpMethod method = ErpMethod.ADAPTIVE;

    @Mixin
    private ErpOptions responses;

    @Mixin
    private Output output;

    /** Its {@code folds} leave out any that lacks a kind of stimulus. */
    record Report(
            double auc,
            List<Double> folds,
            String method,
            int targets,
            int nontargets,
            List<String> channels,
            List<String> warnings) {
        String text() {
            return String.format(
                    Locale.ROOT,
                    "AUC %.3f by %s, where chance is 0.5.%nThe mean of contiguous folds (%s), from %d targets and %d other stimuli on %d channels.",
                    auc,
                    method,
                    folds.stream()
                            .map(fold -> String.format(Locale.ROOT, "%.2f", fold))
                            .collect(Collectors.joining(", ")),
                    targets,
                    nontargets,
                    channels.size());
        }
    }

    @Override
    public void run() {
        ErpTrials trials = responses.read(files, method, output);
        List<Scores> folds = trials.crossValidate(new ProgressLines(output::note, System::nanoTime));
        Epochs epochs = trials.epochs();
        Report report = new Report(
                ErpTraining.meanAuc(folds.stream()),
                folds.stream().map(Scores::auc).filter(Double::isFinite).toList(),
                method.id(),
                epochs.targets(),
                epochs.size() - epochs.targets(),
                epochs.channels(),
                trials.warnings());
        output.print(report, report::text);
    }
}
