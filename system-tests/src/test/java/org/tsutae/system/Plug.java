package org.tsutae.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A process that stands for a cable or a sender. Pulling it ends it, and what is sent meanwhile is lost. */
final class Plug implements AutoCloseable {
    private final ProcessBuilder builder;
    private volatile Process process;

    Plug(ProcessBuilder builder) {
        this.builder = builder.redirectError(Redirect.appendTo(
                Checkout.output("programs").resolve("plugs.log").toFile()));
    }

    /** A pseudo-terminal at {@code port}, whose other end is this plug. */
    static Plug serial(Path port) {
        assumeInstalled("socat");
        return new Plug(new ProcessBuilder("socat", "STDIO", "PTY,raw,echo=0,link=" + port));
    }

    static void assumeInstalled(String program) {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                program + " is not installed");
    }

    Plug in() {
        try {
            process = builder.start();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long pid() {
        return process.pid();
    }

    void send(byte[] bytes) {
        Process now = process;
        try {
            if (now != null) {
                now.getOutputStream().write(bytes);
                now.getOutputStream().flush();
            }
        } catch (IOException pulled) {
            // As with a real cable, the sender learns nothing.
        }
    }

    InputStream replies() {
        return process.getInputStream();
    }

    void pull() {
        Process now = process;
        process = null;
        if (now != null) {
            now.descendants().forEach(ProcessHandle::destroyForcibly);
            now.toHandle().destroy();
            now.onExit().join();
        }
    }

    @Override
    public void close() {
        pull();
    }
}
