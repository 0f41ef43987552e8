package org.tsutae.agent.commands;

import org.jspecify.annotations.Nullable;
import org.tsutae.commandline.Output;
import org.tsutae.formats.ReadOptions;
import picocli.CommandLine.Option;

/** The options of every command that reads a recording. */
final class RecordingOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate of a CSV file with no time column.")
    private @Nullable Double rateHz;

    ReadOptions options(Output output) {
        ReadOptions options = ReadOptions.DEFAULT.withProgress(new ProgressLines(output::note, System::nanoTime));
        return rateHz == null ? options : options.withRate(rateHz);
    }
}
