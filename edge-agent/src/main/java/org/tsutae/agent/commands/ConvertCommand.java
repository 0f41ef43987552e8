package org.tsutae.agent.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tsutae.commandline.Output;
import org.tsutae.formats.Conversion;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.Contents;
import org.tsutae.recording.OpenRecording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write a recording in another format, and say what that format cannot hold.")
final class ConvertCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "IN", description = InspectCommand.FORMATS)
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "A new file ending in .snirf, .edf, .bdf or .csv.")
    private Path out;

    @Option(names = "--channels", paramLabel = "NAME", split = ",", description = "Only these, in this order.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--force", description = "Replace OUT if it exists.")
    private boolean force;

    @Mixin
    private RecordingOptions reading;

    @Mixin
    private Output output;

    record Report(String file, String format, int channels, List<String> losses, List<String> warnings) {
        String text() {
            return Stream.concat(
                            Stream.of("Wrote " + file + " as " + format + ". Channels: " + channels + "."),
                            losses.stream().map(loss -> "- " + loss))
                    .collect(Collectors.joining(System.lineSeparator()));
        }
    }

    @Override
    public void run() {
        Conversion.Format format = Conversion.Format.of(out);
        requireRoom();
        ReadOptions options = reading.options(output);
        try (OpenRecording whole = Recordings.open(in, options)) {
            OpenRecording source = channels.isEmpty() ? whole : whole.only(channels);
            Conversion conversion = Conversion.write(source, out, force, options.progress());
            Contents contents = source.contents();
            contents.warnings().forEach(output::warn);
            var report = new Report(
                    out.toString(),
                    format.name(),
                    contents.channels().size(),
                    conversion.losses(),
                    contents.warnings());
            output.print(report, report::text);
        }
    }

    /** Before the reading, which may take minutes. */
    private void requireRoom() {
        try {
            if (Files.isRegularFile(out) && Files.exists(in) && Files.isSameFile(in, out)) {
                throw new IllegalArgumentException("IN and OUT are the same file: " + out);
            } else if (Files.isRegularFile(out) && Files.size(out) > 0 && !force) {
                throw new IllegalArgumentException(out + " exists already; --force replaces it");
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot look at " + out + ": " + e.getMessage(), e);
        }
    }
}
