package org.tsutae.agent.commands;

import java.nio.file.Path;
import org.tsutae.commandline.Output;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.OpenRecording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "List the channels and events of a recording.")
final class InspectCommand implements Runnable {
    static final String FORMATS =
            "SNIRF, EDF, BDF, BCI2000, Hitachi CSV, plain CSV or TSV, or the agent's sample chunks (one, or a folder).";

    @Parameters(paramLabel = "FILE", description = FORMATS)
    private Path file;

    @Mixin
    private RecordingOptions reading;

    @Mixin
    private Output output;

    @Override
    public void run() {
        ReadOptions options = reading.options(output);
        try (OpenRecording recording = Recordings.open(file, options)) {
            Inspection inspection = Inspection.of(recording, options.progress());
            inspection.warnings().forEach(output::warn);
            output.print(inspection, inspection::text);
        }
    }
}
