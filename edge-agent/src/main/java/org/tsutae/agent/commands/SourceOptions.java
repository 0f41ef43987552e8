package org.tsutae.agent.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.source.Metronome;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.formats.Recordings;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.ReplayedPatient;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;
import picocli.CommandLine.Option;

/** The options that choose where the agent's samples come from. */
final class SourceOptions {
    private static final String REPLAY = "replay:";
    private static final double FASTEST = 1000;

    @Option(
            names = "--source",
            paramLabel = "S",
            description = "simulator (the default) or replay:FILE, a SNIRF recording.")
    private String source = "simulator";

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Run trials X times faster than life, from 1 (the default) to 1000.")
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
            description = "The replay's two channels. Default: the frontmost.")
    private List<String> channels = new ArrayList<>();

    double speed() {
        return speed;
    }

    /** Checks the options and reads any file at once; the source itself needs the agent's folder. */
    Function<StandInMind, SampleSource> prepare() {
        if (!(speed >= 1 && speed <= FASTEST)) {
            throw new IllegalArgumentException("--speed must be from 1 to 1000, not " + speed);
        } else if (source.equals("simulator")) {

            return standIn(Source.Kind.SIMULATOR, "response " + response, SimulatedPatient.of(seed, response));
        } else if (source.startsWith(REPLAY) && source.length() > REPLAY.length()) {
            Path file = Path.of(source.substring(REPLAY.length()));
            ReplayedPatient patient = ReplayedPatient.of(Recordings.read(file), yesLabel, noLabel, channels);
            return standIn(
                    Source.Kind.REPLAY,
                    file.getFileName() + " (yes " + patient.yesLabel() + ", no " + patient.noLabel() + ")",
                    patient);
        }
        throw new IllegalArgumentException("this release has no source '" + source + "'; use simulator or replay:FILE");
    }

    private Function<StandInMind, SampleSource> standIn(Source.Kind kind, String name, StandIn patient) {
        return mind -> new StandInSource(kind, name, patient, mind, Metronome.atSpeed(speed));
    }
}
