package org.tsutae.server.demo;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.system.ApplicationHome;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.sync.PairingLink;

/** The bedside program, run as it would be in a home: a process of its own. */
final class AgentProcess implements AutoCloseable {
    private static final String JAR = "tsutae-agent.jar";
    private static final Duration START_LIMIT = Duration.ofMinutes(3);
    private static final int STOP_LIMIT_SECONDS = 10;

    private final Process process;
    private final Path log;
    private final int port;

    private AgentProcess(Process process, Path log, int port) {
        this.process = process;
        this.log = log;
        this.port = port;
    }

    static Path findJar(@Nullable Path named) throws IOException {
        if (named != null) {
            if (!Files.isRegularFile(named)) {
                throw new IOException("there is no agent jar at " + named);
            }
            return named;
        }
        Path beside = new ApplicationHome(AgentProcess.class).getDir().toPath();
        return Stream.of(
                        beside.resolve(JAR),
                        beside.resolve("../../edge-agent/target").resolve(JAR))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException("the demo needs " + JAR + " in " + beside + ", or --agent-jar"));
    }

    static AgentProcess start(
            Path jar, DataFolder folder, int port, int speed, URI clinicPage, @Nullable PairingLink link)
            throws IOException {
        List<String> command = command(jar, "agent");
        command.addAll(List.of("--dir", Person.A.home(folder).toString(), "--port", Integer.toString(port)));
        command.addAll(List.of("--source", "simulator", "--speed", Integer.toString(speed)));
        command.addAll(List.of("--clinic-page", clinicPage.toString(), "--exit-with-parent"));
        if (link != null) {
            command.addAll(List.of("--pair", link.toString()));
        }
        Path log = folder.resolve("agent.log");
        return new AgentProcess(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log,
                port);
    }

    static List<String> command(Path jar, String name) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString(), name));
    }

    void awaitReady() throws IOException, InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        Instant deadline = Instant.now().plus(START_LIMIT);
        while (!isHealthy(client)) {
            if (process.waitFor(100, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new IOException("the bedside program did not start: " + lastWords());
            }
        }
    }

    @Override
    public void close() {
        stop(process);
    }

    static void stop(Process process) {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, STOP_LIMIT_SECONDS, TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
    }

    private boolean isHealthy(HttpClient client) throws InterruptedException {
        HttpRequest health = HttpRequest.newBuilder(URI.create("http://localhost:" + port + "/health"))
                .timeout(Duration.ofSeconds(5))
                .build();
        try {
            return client.send(health, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (IOException e) {
            return false;
        }
    }

    private String lastWords() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .reduce((earlier, later) -> later)
                .orElse("it said nothing");
    }
}
