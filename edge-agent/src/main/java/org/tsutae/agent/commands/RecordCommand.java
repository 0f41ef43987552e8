package org.tsutae.agent.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.tsutae.agent.device.Device;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.device.HostClock;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.device.Recorder;
import org.tsutae.agent.rig.DeviceChoice;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.wording.Messages;
import org.tsutae.commandline.Output;
import org.tsutae.formats.Conversion;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.language.Language;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = "Record every channel of a device to a file, outside any session.",
        sortOptions = false)
final class RecordCommand implements Callable<Integer> {
    private static final double CONNECTING_SECONDS = 30;
    private static final long POLL_MILLIS = 50;

    @Parameters(paramLabel = "OUT", description = "A new file ending in .snirf, .edf, .bdf or .csv.")
    private Path out;

    @Option(names = "--source", required = true, paramLabel = "S", description = DeviceOptions.SOURCES + ".")
    private String source;

    @Option(names = "--seconds", paramLabel = "N", description = "How long to record. Default: until Ctrl+C.")
    private double seconds = Double.POSITIVE_INFINITY;

    @Mixin
    private DeviceOptions deviceOptions;

    @Mixin
    private Output output;

    private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
    private volatile boolean stopping;

    record Report(
            String file, String chunks, long samples, double seconds, List<String> losses, List<String> warnings) {
        String text() {
            String summary = String.format(
                    Locale.ROOT,
                    "Wrote %s: %d samples in %.1f s. The exact samples stay in %s.",
                    file,
                    samples,
                    seconds,
                    chunks);
            return String.join(
                    System.lineSeparator() + "- ",
                    Stream.of(List.of(summary), warnings, losses)
                            .flatMap(List::stream)
                            .toList());
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        DeviceChoice choice = deviceOptions
                .choice(source, Optional.empty())
                .orElseThrow(() -> new IllegalArgumentException(
                        "--source must be " + DeviceOptions.SOURCES + ", not '" + source + "'"));
        Path chunks = Path.of(out + ".chunks");
        requireRoom(chunks);
        // After Ctrl+C the program lives on until the file is written.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            stopping = true;
                            finished.join();
                        },
                        "shutdown"));
        try {
            Recorder recorder = record(choice, chunks);
            Progress progress = new ProgressLines(output::note, System::nanoTime);
            try (OpenRecording recorded = Recordings.open(chunks, ReadOptions.DEFAULT.withProgress(progress))) {
                Report report = new Report(
                        out.toString(),
                        chunks.toString(),
                        recorder.frames(),
                        recorder.seconds(),
                        Conversion.write(recorded, out, false, progress).losses(),
                        recorded.contents().warnings());
                output.print(report, report::text);
            } catch (RecordingException e) {
                // Said here, because after Ctrl+C the program ends as soon as this returns.
                output.note("tsutae: " + e.getMessage() + ". What was recorded stays in " + chunks);
                return CommandLine.ExitCode.USAGE;
            }
            return 0;
        } finally {
            finished.complete(true);
        }
    }

    /** Before the recording, which may take hours. */
    private void requireRoom(Path chunks) {
        Conversion.Format.of(out);
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("--seconds must be above 0, not " + seconds);
        } else if (Files.exists(out) || Files.exists(chunks)) {
            throw new IllegalArgumentException((Files.exists(out) ? out : chunks) + " exists already");
        }
    }

    private Recorder record(DeviceChoice choice, Path chunks) throws InterruptedException {
        try (Device device = choice.start(deviceOptions.speed(), false);
                Recorder recorder = new Recorder(device, awaitLayout(device), chunks)) {
            Optional<Outage> told = device.outage();
            while (!stopping && (recorder.frames() == 0 || recorder.secondsSoFar() < seconds)) {
                recorder.step();
                Optional<Outage> outage = device.outage();
                if (!outage.equals(told)) {
                    told = outage;
                    output.note(outage.map(now -> now.advice(Messages.in(Language.EN)))
                            .orElse("Recording. Ctrl+C ends it."));
                }
            }
            return recorder;
        }
    }

    /** Gives up at the first fault, since nothing has been recorded yet. */
    private Layout awaitLayout(Device device) throws InterruptedException {
        double deadline = HostClock.seconds() + CONNECTING_SECONDS;
        while (!device.hasSamples()) {
            Outage outage = device.outage().orElse(null);
            if (outage != null
                    && (outage.cause() != Outage.Cause.CONNECTING || stopping || HostClock.seconds() > deadline)) {
                throw new DeviceException(outage);
            }
            Thread.sleep(POLL_MILLIS);
        }
        return device.seen().orElseThrow().layout();
    }
}
