package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.lsl.Lsl;
import org.tsutae.agent.rig.DeviceChoice;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.source.Metronome;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.agent.store.Settings;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.ReplayedPatient;
import org.tsutae.standin.SimulatedPatient;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose where the agent's samples come from. */
final class SourceOptions {
    private static final String REPLAY = "replay:";

    @Option(
            names = "--source",
            paramLabel = "S",
            description = "simulator, replay:FILE, " + DeviceOptions.SOURCES
                    + ". Default: the device last set up, or else the simulator.")
    private @Nullable String source;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Run a stand-in's trials X times faster than life, from 1 (the default) to 1000.")
    private double speed = 1;

    @Option(
            names = "--response",
            paramLabel = "R",
            description = "Size of the simulator's task response: 0 is none, 1 is weak. Default: ${DEFAULT-VALUE}.")
    private double response = SimulatedPatient.STRONG;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the simulator. Default: a new one each run.")
    private long seed = new SplittableRandom().nextLong();

    @Option(
            names = "--yes",
            paramLabel = "LABEL",
            description = "The replay's task trials. Default: the later of its two labels.")
    private @Nullable String yesLabel;

    @Option(names = "--no", paramLabel = "LABEL", description = "The replay's rest trials.")
    private @Nullable String noLabel;

    @Option(
            names = "--channels",
            paramLabel = "LEFT,RIGHT",
            split = ",",
            hideParamSyntax = true,
            description = "The two probes. Default: a replay's frontmost, or those chosen on the Device page.")
    private List<String> channels = new ArrayList<>();

    @Mixin
    private DeviceOptions deviceOptions;

    /** Checks the options and reads any file at once; the rig itself needs the agent's folder. */
    BiFunction<Settings, StandInMind, Rig> prepare() {
        if (!(speed >= 1 && speed <= DeviceOptions.FASTEST)) {
            throw new IllegalArgumentException("--speed must be from 1 to 1000, not " + speed);
        } else if (!channels.isEmpty() && channels.size() != 2) {
            throw new IllegalArgumentException("--channels needs two names, left and right, not " + channels.size());
        }
        double deviceSpeed = deviceOptions.speed();
        Function<StandInMind, List<SampleSource>> standIn = standIn();
        return (settings, mind) -> {
            Rig rig = new Rig(settings, standIn.apply(mind), speed, deviceSpeed);
            (source == null ? rig.remembered() : deviceOptions.choice(source, rig.remembered()))
                    .ifPresent(choice -> rig.use(choice, channels));
            return rig;
        };
    }

    private Function<StandInMind, List<SampleSource>> standIn() {
        if (source != null && source.startsWith(REPLAY) && source.length() > REPLAY.length()) {
            Path file = Path.of(source.substring(REPLAY.length()));
            Double rateHz = deviceOptions.rateHz();
            ReadOptions reading = rateHz == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withRate(rateHz);
            ReplayedPatient patient = ReplayedPatient.of(Recordings.read(file, reading), yesLabel, noLabel, channels);
            String name = file.getFileName() + " (yes " + patient.yesLabel() + ", no " + patient.noLabel() + ")";
            return mind ->
                    List.of(new StandInSource(Source.Kind.REPLAY, name, patient, mind, Metronome.atSpeed(speed)));
        } else if (source != null && !source.equals("simulator")) {
            DeviceChoice choice = deviceOptions
                    .choice(source, Optional.empty())
                    .orElseThrow(() -> new IllegalArgumentException("there is no source '" + source
                            + "'; use simulator, replay:FILE, " + DeviceOptions.SOURCES));
            // A device may be plugged in later, but a library will not appear by itself.
            if (choice.kind() == DeviceChoice.Kind.LSL) {
                Lsl.load();
            }
        }
        SimulatedPatient.requireResponseSize(response);
        return mind -> Stream.of(Sensor.values())
                .<SampleSource>map(
                        sensor -> StandInSource.simulator(sensor, seed, response, mind, Metronome.atSpeed(speed)))
                .toList();
    }
}
