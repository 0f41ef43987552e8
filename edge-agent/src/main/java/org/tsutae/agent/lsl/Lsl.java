package org.tsutae.agent.lsl;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.device.HostClock;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Outage;

/** The loaded library, and the streams that it finds. Looking for them sends queries to the local network. */
public final class Lsl {
    private static final String LOCATION = "TSUTAE_LIBLSL";
    private static final int MOST_STREAMS = 256;
    private static final double LOOK_SECONDS = 1;
    private static final int CLOCK_COMPARISONS = 10;

    /** Kept for good, because unloading it under its own threads would crash the program. */
    private static @Nullable Lsl loaded;

    final Liblsl library;

    /** What to add to liblsl's clock to get the {@link HostClock}. Both are steady, so it stays. */
    final double toHostSeconds;

    /** A stream is usable if it holds numbers at a regular rate, and not too many. */
    public record Advertised(String name, String type, String host, int channels, double rateHz, boolean usable) {}

    private Lsl(Liblsl library) {
        this.library = library;
        this.toHostSeconds = IntStream.range(0, CLOCK_COMPARISONS)
                .mapToDouble(i -> -library.lsl_local_clock() + HostClock.seconds())
                .min()
                .orElseThrow();
    }

    /** Throws a {@link DeviceException} that says how to install the library, if it is missing. */
    public static synchronized Lsl load() {
        if (loaded == null) {
            String named = System.getenv().getOrDefault(LOCATION, "");
            try {
                loaded = new Lsl(Native.load(
                        named.isBlank() ? "lsl" : named,
                        Liblsl.class,
                        Map.of(Library.OPTION_STRING_ENCODING, StandardCharsets.UTF_8.name())));
            } catch (UnsatisfiedLinkError e) {
                // After its heading, JNA quotes the system's reason.
                throw new DeviceException(
                        Outage.Cause.NO_LIBRARY,
                        String.valueOf(e.getMessage())
                                .lines()
                                .limit(2)
                                .reduce((heading, reason) -> reason)
                                .orElse(""));
            }
        }
        return loaded;
    }

    public List<Advertised> streams() {
        return withStreams(found -> found.stream()
                .map(this::describe)
                .sorted(Comparator.comparing(Advertised::name))
                .toList());
    }

    /** Names are compared here, since liblsl would put them into a query unescaped. */
    Pointer openInlet(String name, int bufferSeconds) {
        return withStreams(found -> {
            List<Pointer> named = found.stream()
                    .filter(info -> library.lsl_get_name(info).equals(name))
                    .toList();
            if (named.size() != 1) {
                // The wrong one of two could be on somebody else's head.
                throw new DeviceException(named.isEmpty() ? Outage.Cause.NO_STREAM : Outage.Cause.TWO_STREAMS, name);
            } else if (!describe(named.get(0)).usable()) {
                throw new DeviceException(Outage.Cause.UNUSABLE_STREAM, name);
            }
            // The library's own recovery would hide a loss.
            Pointer inlet = library.lsl_create_inlet(named.get(0), bufferSeconds, 0, 0);
            if (inlet == null) {
                throw new DeviceException(Outage.Cause.STREAM_LOST, name);
            }
            return inlet;
        });
    }

    Advertised describe(Pointer info) {
        int channels = library.lsl_get_channel_count(info);
        double rateHz = library.lsl_get_nominal_srate(info);
        return new Advertised(
                library.lsl_get_name(info),
                library.lsl_get_type(info),
                library.lsl_get_hostname(info),
                channels,
                rateHz,
                library.lsl_get_channel_format(info) != Liblsl.FORMAT_STRING && Layout.withinLimits(channels, rateHz));
    }

    private <T> T withStreams(Function<List<Pointer>, T> use) {
        Pointer[] room = new Pointer[MOST_STREAMS];
        int count = library.lsl_resolve_all(room, MOST_STREAMS, LOOK_SECONDS);
        List<Pointer> found = Stream.of(room).limit(Math.max(0, count)).toList();
        try {
            return use.apply(found);
        } finally {
            found.forEach(library::lsl_destroy_streaminfo);
        }
    }
}
