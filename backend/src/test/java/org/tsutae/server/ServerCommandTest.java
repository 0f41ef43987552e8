package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.pem.PemContent;
import org.tsutae.protocol.Json;
import org.tsutae.server.database.Database;
import org.tsutae.server.database.OwnPostgres;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.tls.PublicAddress;
import org.tsutae.server.tls.ServerIdentity;

class ServerCommandTest {
    @TempDir
    Path folder;

    @Test
    void badInputIsOneLineAndStatusTwo() throws Exception {
        Clinic running = Clinic.shared();
        Path file = Files.writeString(folder.resolve("file"), "text");
        int port = Run.freePorts();

        server("--port", running.url.getPort()).assertRefused("port " + running.url.getPort());
        server("--port", 70_000).assertRefused("between 1 and 65535");
        server("--bind", "0.0.0.0").assertRefused("--public-url");
        server("--public-url", "http://localhost").assertRefused("https://");
        server("--public-url", "https://localhost/path").assertRefused("no path");
        server("--certificate", file).assertRefused("go together");
        server("--port", port, "--certificate", file, "--private-key", file).assertRefused("PEM");
        server("--port", port, "--jdbc-url", "jdbc:mysql://127.0.0.1/x").assertRefused("jdbc:postgresql:");
        server("--port", port, "--jdbc-url", "jdbc:postgresql://127.0.0.1:" + (port + 1) + "/x")
                .assertRefused("refused");
        Run.of("server", "--dir", file.resolve("below")).assertRefused("is a file");
        Run.of("server", "--dir", running.folder).assertRefused("in use");
        Run.of().assertRefused("subcommand");
    }

    @Test
    void aFolderOfAnotherKindOrANewerFormatIsRefused() throws Exception {
        Path jar = Files.createFile(folder.resolve("agent.jar"));
        DataFolder.open(folder.resolve("real"), DataFolder.Kind.SERVER).close();
        DataFolder.open(folder, DataFolder.Kind.DEMO).close();

        server().assertRefused("holds a demo");
        Run.of("demo", "--dir", folder.resolve("real"), "--agent-jar", jar).assertRefused("a real server's data");
        Files.writeString(folder.resolve("tsutae-server.json"), Json.write(Map.of("version", 2, "kind", "SERVER")));
        server().assertRefused("newer");
    }

    @Test
    void anOutsideDatabaseAndAnIssuedCertificateServeInPlaceOfItsOwn(@TempDir Path outside) throws Exception {
        int port = Run.freePorts();
        ServerIdentity.keptIn(outside.resolve("tls"), "localhost");
        try (OwnPostgres postgres = OwnPostgres.start(outside.resolve("postgres"), 0)) {
            Database database = postgres.database();
            Object[] command = {
                "server",
                "--dir",
                folder,
                "--port",
                port,
                "--json",
                "--jdbc-url",
                database.jdbcUrl(),
                "--certificate",
                outside.resolve("tls/certificate.pem"),
                "--private-key",
                outside.resolve("tls/private-key.pem")
            };
            Run.with(Map.of("TSUTAE_DB_USER", database.user(), "TSUTAE_DB_PASSWORD", "wrong"), command)
                    .assertRefused("password authentication failed");

            try (Run run = Run.with(
                    Map.of("TSUTAE_DB_USER", database.user(), "TSUTAE_DB_PASSWORD", database.password()), command)) {
                Client visitor = new Client(URI.create(run.json().get("server").asString()), outside);
                assertThat(visitor.open(run.json().get("firstAdministrator").asString())
                                .text())
                        .contains("administrator");
                assertThat(run.json().has("key")).isFalse();
            }
        }
        assertThat(folder.resolve("postgres")).doesNotExist();
        server("--port", port).assertRefused("outside database");
    }

    @Test
    void aNewHostGetsANewCertificateForTheSameKey() throws Exception {
        URI url = URI.create("https://clinic.example");
        PublicAddress before = ServerIdentity.keptIn(folder, "localhost").at(url);

        assertThat(ServerIdentity.keptIn(folder, url.getHost()).at(url)).isEqualTo(before);
        assertThat(PemContent.load(folder.resolve("certificate.pem"))
                        .getCertificates()
                        .get(0)
                        .getSubjectAlternativeNames())
                .anyMatch(name -> name.contains("clinic.example"));
    }

    private Run server(Object... options) {
        return Run.of(Stream.concat(Stream.of("server", "--dir", folder), Stream.of(options))
                .toArray());
    }
}
