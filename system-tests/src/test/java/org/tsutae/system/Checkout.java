package org.tsutae.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build put things. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("tsutae.checkout", ".."))
            .toAbsolutePath()
            .normalize();
    static final Path AGENT_JAR = ROOT.resolve("edge-agent/target/tsutae-agent.jar");
    static final Path SERVER_JAR = ROOT.resolve("backend/target/tsutae-server.jar");

    private Checkout() {}

    /** A folder under this module's {@code target}, for what a person may want to look at after a run. */
    static Path output(String name) {
        try {
            return Files.createDirectories(ROOT.resolve("system-tests/target").resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
