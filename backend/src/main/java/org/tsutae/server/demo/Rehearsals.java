package org.tsutae.server.demo;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Json;
import org.tsutae.server.folder.DataFolder;

/** The bedside program as a process that follows instructions, one line of JSON each. It ends with its input. */
final class Rehearsals implements Closeable {
    private final Process process;
    private final BufferedWriter instructions;
    private final BufferedReader answers;
    private final Path log;

    private record Answer(boolean ok, @Nullable String error) {}

    Rehearsals(Path jar, DataFolder folder) throws IOException {
        log = folder.resolve("rehearsal.log");
        process = new ProcessBuilder(AgentProcess.command(jar, "rehearse"))
                .redirectError(log.toFile())
                .start();
        instructions = process.outputWriter(StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    void follow(Map<String, Object> instruction) throws IOException {
        instructions.write(Json.write(instruction) + "\n");
        instructions.flush();
        String line = answers.readLine();
        Answer answer = line == null ? new Answer(false, "see " + log) : Json.read(line, Answer.class);
        if (!answer.ok()) {
            throw new IOException("the demo's histories could not be made: " + answer.error());
        }
    }

    @Override
    public void close() {
        AgentProcess.stop(process);
    }
}
