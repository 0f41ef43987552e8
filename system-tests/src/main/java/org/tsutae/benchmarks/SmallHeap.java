package org.tsutae.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the packaged agent with 256 MB of heap, beside a folder that goes when this closes. */
final class SmallHeap implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("tsutae-benchmark");

    SmallHeap() throws IOException {}

    Path folder() {
        return folder;
    }

    /** Returns what it prints with {@code --json}. */
    JsonNode run(String... arguments) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path jar = Path.of(System.getProperty("tsutae.checkout", "."), "edge-agent/target/tsutae-agent.jar");
        List<String> command = new ArrayList<>(List.of(java.toString(), "-Xmx256m", "-jar", jar.toString()));
        command.addAll(List.of(arguments));
        command.add("--json");
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("report.json").toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(Files.readString(folder.resolve("errors.txt")));
        }
        return JsonMapper.shared().readTree(folder.resolve("report.json"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
