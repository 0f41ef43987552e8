package org.tsutae.agent.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.rig.DeviceChoice;
import org.tsutae.agent.serial.LineProfile;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import picocli.CommandLine.Option;

/** The options that describe a real device. */
final class DeviceOptions {
    static final String SOURCES = "serial:PORT (a light probe), cyton:PORT (OpenBCI) or lsl:NAME";
    static final double FASTEST = 1000;

    @Option(names = "--baud", paramLabel = "N", description = "A serial probe's baud rate. Default: 115200.")
    private @Nullable Integer baud;

    @Option(
            names = "--separator",
            paramLabel = "S",
            description = "Between its numbers: auto (the default), comma, semicolon, tab or space.")
    private LineProfile.@Nullable Separator separator;

    @Option(
            names = "--columns",
            paramLabel = "A,B,...",
            split = ",",
            hideParamSyntax = true,
            description = "A name for each number of its lines, or - to pass one over. Default: left,right.")
    private @Nullable List<String> columns;

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "Its lines a second (default 10), or the rate of a replayed CSV file with no times.")
    private @Nullable Double rateHz;

    @Option(names = "--full-scale", paramLabel = "X", description = "The largest number that it can send.")
    private @Nullable Double fullScale;

    /** For emulators. A real device would be refused as too slow. */
    @Option(names = "--device-speed", hidden = true)
    private double speed = 1;

    double speed() {
        if (!(speed >= 1 && speed <= FASTEST)) {
            throw new IllegalArgumentException("--device-speed must be from 1 to 1000, not " + speed);
        }
        return speed;
    }

    @Nullable
    Double rateHz() {
        return rateHz;
    }

    /** Empty if the source names no device. Options that are not given stay as remembered for the same port. */
    Optional<DeviceChoice> choice(String source, Optional<DeviceChoice> remembered) {
        LineProfile known = remembered
                .filter(last -> last.name().equals(source))
                .map(DeviceChoice::profile)
                .orElse(LineProfile.DEFAULT);
        try {
            return Stream.of(DeviceChoice.Kind.values())
                    .filter(kind -> source.startsWith(kind.prefix()))
                    .findFirst()
                    .map(kind -> new DeviceChoice(
                            kind,
                            source.substring(kind.prefix().length()),
                            kind == DeviceChoice.Kind.SERIAL ? over(known) : null));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.explain(Messages.in(Language.EN)), refusal);
        }
    }

    private LineProfile over(LineProfile known) {
        return new LineProfile(
                Objects.requireNonNullElse(baud, known.baud()),
                Objects.requireNonNullElse(separator, known.separator()),
                Objects.requireNonNullElse(columns, known.columns()),
                Objects.requireNonNullElse(rateHz, known.rateHz()),
                fullScale == null ? known.fullScale() : fullScale);
    }
}
