package org.tsutae.agent.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds serial ports, without sending anything to them. */
public final class Ports {
    /** On Linux a device may come back under another number, but keeps its name here. */
    private static final Path STABLE_NAMES = Path.of("/dev/serial/by-id");

    public record Port(String path, String description) {}

    private Ports() {}

    public static List<Port> list() {
        return Stream.of(SerialPort.getCommPorts())
                .map(port ->
                        new Port(stableName(port.getSystemPortPath(), STABLE_NAMES), port.getDescriptivePortName()))
                .toList();
    }

    static String stableName(String path, Path links) {
        try (DirectoryStream<Path> names = Files.newDirectoryStream(links)) {
            for (Path name : names) {
                if (Files.exists(name) && Files.isSameFile(name, Path.of(path))) {
                    return name.toString();
                }
            }
            return path;
        } catch (IOException | InvalidPathException none) {
            return path;
        }
    }
}
