package org.tsutae.system;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A maker's program: streams the lines of an {@link EmulatedProbe} as three probes at two wavelengths, and prints the
 * agent's markers with their stamps. It is run with its clock set ahead, as another computer's would be.
 */
final class LslSender {
    static final String NAME = "Maker's <NIRS> 一";
    static final int CLOCK_AHEAD_SECONDS = 5000;

    private static final int DOUBLES = 2;

    private LslSender() {}

    static Plug in(ClosedNetwork network, Path markers) {
        return new Plug(network.inside(
                        "unshare",
                        "--time",
                        "--fork",
                        "--monotonic",
                        String.valueOf(CLOCK_AHEAD_SECONDS),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Djna.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LslSender.class.getName())
                .redirectOutput(ProcessBuilder.Redirect.appendTo(markers.toFile())));
    }

    public static void main(String[] args) throws IOException {
        NativeLibrary lsl = NativeLibrary.getInstance(System.getenv("TSUTAE_LIBLSL"));
        Thread listening = new Thread(() -> printMarkers(lsl));
        listening.setDaemon(true);
        listening.start();

        Pointer info = call(lsl, "create_streaminfo", NAME, "NIRS", 6, 10.0, DOUBLES, "emulator");
        Pointer channels = call(lsl, "append_child", call(lsl, "get_desc", info), "channels");
        for (int i = 0; i < 6; i++) {
            Pointer channel = call(lsl, "append_child", channels, "channel");
            Map.of("source", "1", "detector", String.valueOf(1 + i % 3), "wavelen", i < 3 ? "760" : "850", "unit", "V")
                    .forEach((field, text) -> call(lsl, "append_child_value", channel, field, text));
        }
        Pointer outlet = call(lsl, "create_outlet", info, 0, 360);
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            double[] sent = Stream.of(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            call(
                    lsl,
                    "push_sample_dt",
                    outlet,
                    new double[] {1, 1, 1, sent[2], 0, sent[1]},
                    sent[0] + CLOCK_AHEAD_SECONDS);
        }
    }

    private static void printMarkers(NativeLibrary lsl) {
        Pointer[] found = new Pointer[1];
        call(lsl, "resolve_byprop", found, 1, "type", "Markers", 1, 600.0);
        Pointer inlet = call(lsl, "create_inlet", found[0], 10, 0, 0);
        Pointer[] label = new Pointer[1];
        IntByReference error = new IntByReference();
        while (error.getValue() == 0) {
            double stamp =
                    lsl.getFunction("lsl_pull_sample_str").invokeDouble(new Object[] {inlet, label, 1, 600.0, error});
            if (stamp != 0) {
                System.out.println(label[0].getString(0) + " " + stamp);
            }
        }
    }

    private static Pointer call(NativeLibrary lsl, String function, Object... arguments) {
        return lsl.getFunction("lsl_" + function).invokePointer(arguments);
    }
}
