package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tsutae.commandline.Output;
import org.tsutae.erp.ErpMethod;
import org.tsutae.evaluation.ErpTrials;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads responses to a speller's stimuli. */
final class ErpOptions {
    @Option(
            names = "--target",
            paramLabel = "LABEL",
            split = ",",
            description = "The attended events. Default for BCI2000 files: StimulusType 1.")
    private List<String> target = new ArrayList<>();

    @Option(
            names = "--nontarget",
            paramLabel = "LABEL",
            split = ",",
            description = "The other events. Default for BCI2000 files: StimulusType 0.")
    private List<String> nontarget = new ArrayList<>();

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            description = "The electrodes to use. Default: the 32 nearest to Pz, or 16 for rda.")
    private List<String> channels = new ArrayList<>();

    @Mixin
    private RecordingOptions reading;

    ErpTrials read(List<Path> files, ErpMethod method, Output output) {
        ErpTrials trials = ErpTrials.read(files, reading.options(output), channels, target, nontarget, method);
        trials.warnings().forEach(output::warn);
        return trials;
    }
}
