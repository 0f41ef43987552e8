package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tsutae.commandline.Output;
import org.tsutae.evaluation.OddballTrials;
import org.tsutae.oddball.EvokedWave;
import org.tsutae.oddball.Response;
import org.tsutae.oddball.Responses;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "oddball", description = "Test EEG for a mismatch negativity (MMN) and a P300 after rare stimuli.")
final class EvaluateOddballCommand implements Runnable {
    private static final int MOST_LATENCY_MILLIS = 1000;
    private static final int MOST_CHANNELS_LISTED = 8;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "One person's recordings, in any format that inspect reads.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--deviant", paramLabel = "LABEL", split = ",", required = true, description = "The rare events.")
    private List<String> deviant = new ArrayList<>();

    @Option(
            names = "--standard",
            paramLabel = "LABEL",
            split = ",",
            required = true,
            description = "The common events.")
    private List<String> standard = new ArrayList<>();

    @Option(
            names = "--channels",
            paramLabel = "NAME",
            split = ",",
            description = "The electrodes to use and test. Default: use all,"
                    + " and test Fz, Cz, CPz, T7 and T8, or all if the first three are absent.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--latency",
            paramLabel = "MS",
            description = "How long after its event a stimulus shows in the EEG. Default: 0.")
    private double latencyMillis;

    @Mixin
    private RecordingOptions reading;

    @Mixin
    private Output output;

    record Report(
            Found mmn,
            Found p300,
            int deviants,
            int standards,
            int rejected,
            List<String> tested,
            List<String> warnings) {
        String text() {
            return String.format(
                    Locale.ROOT,
                    "MMN: %s%nP300: %s%nFrom %d deviant and %d standard responses on %d channels; %d were rejected.%n"
                            + "A wave that is not detected says nothing about whether the person hears or is aware.",
                    mmn.text(),
                    p300.text(),
                    deviants,
                    standards,
                    tested.size(),
                    rejected);
        }
    }

    /** Lists the significant channels and windows, the surest first. Its {@code p} is the smallest, after correction. */
    record Found(boolean detected, double p, List<String> channels, List<EvokedWave.Window> windows) {
        static Found among(List<EvokedWave.Window> tested) {
            List<EvokedWave.Window> sorted = tested.stream()
                    .sorted(Comparator.comparingDouble(EvokedWave.Window::p))
                    .toList();
            List<EvokedWave.Window> significant =
                    sorted.stream().filter(EvokedWave.Window::significant).toList();
            return new Found(
                    !significant.isEmpty(),
                    sorted.get(0).p(),
                    significant.stream()
                            .map(EvokedWave.Window::channel)
                            .distinct()
                            .toList(),
                    significant);
        }

        String text() {
            if (!detected) {
                return "not detected.";
            }
            EvokedWave.Window best = windows.get(0);
            return String.format(
                    Locale.ROOT,
                    "detected at %s%s. Clearest at %s from %.0f to %.0f ms: %+.1f µV, corrected p = %.2g.",
                    channels.stream().limit(MOST_CHANNELS_LISTED).collect(Collectors.joining(", ")),
                    channels.size() > MOST_CHANNELS_LISTED
                            ? " and " + (channels.size() - MOST_CHANNELS_LISTED) + " more"
                            : "",
                    best.channel(),
                    best.fromMillis(),
                    best.toMillis(),
                    best.microvolts(),
                    p);
        }
    }

    @Override
    public void run() {
        if (!(Math.abs(latencyMillis) <= MOST_LATENCY_MILLIS)) {
            throw new IllegalArgumentException("--latency must be from -1000 to 1000 ms, not " + latencyMillis);
        }
        OddballTrials found =
                OddballTrials.read(files, reading.options(output), channels, deviant, standard, latencyMillis / 1000);
        Responses<Boolean> responses = found.responses();
        List<String> names = responses.channels();
        List<Integer> places = channels.isEmpty()
                ? EvokedWave.usualChannels(names)
                : IntStream.range(0, names.size()).boxed().toList();
        List<Response> rare = responses.to(isDeviant -> isDeviant);
        List<Response> common = responses.to(isDeviant -> !isDeviant);
        Report report = new Report(
                Found.among(EvokedWave.MMN.test(rare, common, names, places)),
                Found.among(EvokedWave.P300.test(rare, common, names, places)),
                rare.size(),
                common.size(),
                responses.rejected(),
                places.stream().map(names::get).toList(),
                found.warnings());
        found.warnings().forEach(output::warn);
        output.print(report, report::text);
    }
}
