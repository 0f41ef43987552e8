package org.tsutae.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** The packaged demo on loopback, with the flags that launchers give a server, in a folder that goes when this closes. */
final class PackagedServer implements AutoCloseable {
    private static final Path CHECKOUT = Path.of(System.getProperty("tsutae.checkout", "."));
    private static final int PORT = 18480;

    private final SmallHeap scratch = new SmallHeap();
    private final Process process;
    private final JsonNode guide;

    PackagedServer() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + CHECKOUT.resolve("packaging/server.options"),
                        "-jar",
                        CHECKOUT.resolve("backend/target/tsutae-server.jar").toString(),
                        "demo",
                        "--dir",
                        folder().toString(),
                        "--port",
                        String.valueOf(PORT),
                        "--json")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        guide = Json.read(
                Objects.requireNonNull(
                        process.inputReader(StandardCharsets.UTF_8).readLine(), "the demo did not start"),
                JsonNode.class);
    }

    Path folder() {
        return scratch.folder().resolve("demo");
    }

    URI sync() {
        return URI.create(guide.get("sync").asString());
    }

    /** In this server's certificate alone. */
    TrustManager[] trust() throws IOException, GeneralSecurityException {
        KeyStore roots = KeyStore.getInstance(KeyStore.getDefaultType());
        roots.load(null, null);
        try (InputStream pem = Files.newInputStream(folder().resolve("tls/certificate.pem"))) {
            roots.setCertificateEntry(
                    "server", CertificateFactory.getInstance("X.509").generateCertificate(pem));
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(roots);
        return factory.getTrustManagers();
    }

    CpuSeconds cpu() throws IOException {
        return CpuSeconds.of(
                process.toHandle(),
                ProcessHandle.of(Long.parseLong(postmaster().get(0))).orElseThrow());
    }

    private List<String> postmaster() throws IOException {
        return Files.readAllLines(folder().resolve("postgres/data/postmaster.pid"));
    }

    java.sql.Connection database() throws IOException, SQLException {
        String port = postmaster().get(3);
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "tsutae",
                Files.readString(folder().resolve("postgres/password")).strip());
    }

    /** Someone who is signed in. */
    final class Visitor {
        private final HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .cookieHandler(new CookieManager())
                .build();

        Visitor(String username) throws IOException, InterruptedException {
            String password = guide.get("accounts")
                    .valueStream()
                    .filter(account -> account.get("username").asString().equals(username))
                    .findFirst()
                    .orElseThrow()
                    .get("password")
                    .asString();
            String token = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)")
                    .matcher(get("/login"))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            http.send(
                    to("/login")
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(HttpRequest.BodyPublishers.ofString(
                                    "username=" + username + "&password=" + password + "&_csrf=" + token))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
        }

        String get(String path) throws IOException, InterruptedException {
            HttpResponse<String> reply = http.send(to(path).build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() != 200 || !reply.body().contains("</html>")) {
                throw new IllegalStateException(path + " answered " + reply.statusCode());
            }
            return reply.body();
        }

        private HttpRequest.Builder to(String path) {
            return HttpRequest.newBuilder(URI.create(guide.get("server").asString() + path));
        }
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        scratch.close();
    }
}
