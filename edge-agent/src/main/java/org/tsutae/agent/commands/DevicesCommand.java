package org.tsutae.agent.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.lsl.Lsl;
import org.tsutae.agent.serial.Ports;
import org.tsutae.commandline.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "devices", description = "List serial ports, or the LSL streams of the local network.")
final class DevicesCommand implements Runnable {
    @Option(
            names = "--lsl",
            description = "Also look for streams. This needs liblsl, and sends queries to the network.")
    private boolean lsl;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Found found = new Found(Ports.list(), lsl ? Lsl.load().streams() : null);
        output.print(found, found::describe);
    }

    record Found(List<Ports.Port> ports, @Nullable List<Lsl.Advertised> streams) {
        String describe() {
            List<String> lines = new ArrayList<>();
            ports.forEach(port -> lines.add("serial:" + port.path() + "  " + port.description()));
            if (ports.isEmpty()) {
                lines.add("No serial port was found.");
            }
            if (streams != null) {
                streams.forEach(stream -> lines.add(String.format(
                        Locale.ROOT,
                        "lsl:%s  %s, %d channels at %s Hz, from %s%s",
                        stream.name(),
                        stream.type(),
                        stream.channels(),
                        stream.rateHz(),
                        stream.host(),
                        stream.usable() ? "" : " (not a usable signal)")));
                if (streams.isEmpty()) {
                    lines.add("No LSL stream was found.");
                }
            }
            // Names come from other computers, and must not steer the terminal.
            return lines.stream()
                    .map(line -> line.replaceAll("\\p{Cc}", " "))
                    .collect(Collectors.joining(System.lineSeparator()));
        }
    }
}
