package org.tsutae.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** The packaged demo, with what its {@code demo.json} says. */
final class RunningDemo implements AutoCloseable {
    final JsonNode guide;
    final Program program;

    RunningDemo(Path folder, int port) {
        program = Program.server("demo", "--dir", folder.toString(), "--port", String.valueOf(port), "--speed", "200");
        program.awaitLine("Stop the demo");
        program.adopt(folder.resolve("postgres/data/postmaster.pid"));
        try {
            guide = Json.read(Files.readAllBytes(folder.resolve("demo.json")), JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String server() {
        return guide.get("server").asString();
    }

    String console() {
        return guide.get("console").asString();
    }

    @Override
    public void close() {
        program.close();
    }
}
