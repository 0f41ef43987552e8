package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.protocol.Json;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;
import tools.jackson.databind.JsonNode;

/** The agent here is a stand-in that notes its arguments. The system tests run the demo with the real one. */
class DemoCommandTest {
    @TempDir
    Path scratch;

    @Test
    void itPairsOnceAndKeepsItsDataAndPasswords() throws Exception {
        Path folder = scratch.resolve("the demo");
        int port = Run.freePorts();
        Object[] command = {"demo", "--dir", folder, "--port", port, "--agent-jar", agentJar(), "--json"};
        URI pages = URI.create("http://localhost:" + port);
        JsonNode guide;
        Pairing.Grant grant;
        try (Run first = Run.of(command)) {
            guide = first.json();
            assertThat(Json.read(Files.readString(folder.resolve("demo.json")), JsonNode.class))
                    .isEqualTo(guide);
            assertThat(guide.get("accounts").findValuesAsString("role"))
                    .containsExactly("clinician", "clinician", "partner", "researcher", "auditor", "admin");
            List<String> arguments = Files.readAllLines(folder.resolve("agent/arguments"));
            assertThat(arguments).containsSequence("--clinic-page", pages.toString(), "--exit-with-parent", "--pair");
            PairingLink link = PairingLink.parse(arguments.get(arguments.size() - 1));

            Bedside.pair(new Client(pages, folder), link.code(), UUID.randomUUID())
                    .assertProblem(403);
            grant = Json.read(
                    Bedside.pair(new Client(link.server(), folder), link.code(), UUID.randomUUID())
                            .json(),
                    Pairing.Grant.class);
            assertThat(grant.home().language()).isEqualTo("en");
        }
        assertThat(IntStream.range(port, port + 3)).allMatch(Run::isFree);
        assertThat(folder.resolve("demo.json")).doesNotExist();

        try (Run second = Run.of(command)) {
            assertThat(second.json()).isEqualTo(guide);
            assertThat(Files.readAllLines(folder.resolve("agent/arguments"))).doesNotContain("--pair");
            JsonNode account = guide.at("/accounts/0");
            Client clinician = new Client(pages, folder);
            assertThat(clinician
                            .signIn(
                                    account.get("username").asString(),
                                    account.get("password").asString())
                            .text())
                    .contains(grant.home().patientName())
                    .doesNotContain("Patient C");
            assertThat(clinician
                            .api("/api/v1/sessions", account.get("apiToken").asString())
                            .status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aMissingAgentOrABusyPortIsToldAtOnce() throws Exception {
        int busy = Clinic.shared().url.getPort();

        Run.of("demo", "--dir", scratch, "--agent-jar", scratch.resolve("none.jar"))
                .assertRefused("no agent jar");
        Run.of("demo", "--dir", scratch, "--agent-jar", agentJar(), "--port", busy)
                .assertRefused("port " + busy);
    }

    private Path agentJar() throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, StandInAgent.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                getClass().getProtectionDomain().getCodeSource().getLocation().toString());
        Path jar = scratch.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    static final class StandInAgent {
        private StandInAgent() {}

        public static void main(String[] args) throws IOException {
            List<String> arguments = List.of(args);
            if (arguments.contains("rehearse")) {
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(line -> System.out.println("{\"ok\":true}"));
                return;
            }
            Path folder = Files.createDirectories(Path.of(arguments.get(arguments.indexOf("--dir") + 1)));
            Files.write(folder.resolve("arguments"), arguments);
            int port = Integer.parseInt(arguments.get(arguments.indexOf("--port") + 1));
            var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
            server.createContext("/health", exchange -> exchange.sendResponseHeaders(200, -1));
            server.start();
        }
    }
}
