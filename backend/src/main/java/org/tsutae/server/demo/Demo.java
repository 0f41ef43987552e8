package org.tsutae.server.demo;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Role;
import org.tsutae.server.account.SignInHint;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.database.OwnPostgres;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.folder.DurableFiles;
import org.tsutae.server.startup.Installation;
import org.tsutae.server.startup.Lifetime;
import org.tsutae.server.startup.Listening;
import org.tsutae.server.tls.ServerIdentity;
import org.tsutae.sync.PairingLink;

/** Starts the demo's parts in order, all on loopback: pages on a port, then the console, HTTPS and PostgreSQL. */
public final class Demo {
    private Demo() {}

    public static DemoGuide start(
            Lifetime lifetime, Path directory, int port, int speed, @Nullable Path namedAgentJar, Runnable onSlowPart)
            throws IOException, InterruptedException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        int consolePort = port + 1;
        int httpsPort = port + 2;
        Path agentJar = AgentProcess.findJar(namedAgentJar);
        DataFolder folder = lifetime.open(() -> DataFolder.open(directory, DataFolder.Kind.DEMO));
        // The guide is there only while the demo is ready, so that a script can wait for it.
        Path guideFile = folder.resolve("demo.json");
        Files.deleteIfExists(guideFile);
        for (int needed : List.of(port, consolePort, httpsPort)) {
            Listening.requireFree(loopback, needed);
        }
        Cast cast = Cast.keptIn(folder.resolve("cast.json"));
        DemoGuide guide =
                DemoGuide.of(cast, local("http", port), local("http", consolePort), local("https", httpsPort));

        onSlowPart.run();
        OwnPostgres postgres = lifetime.open(() -> OwnPostgres.start(folder.resolve("postgres"), httpsPort + 1));
        Installation installation = new Installation(
                folder,
                lifetime.open(() -> postgres.database().connect()),
                lifetime.open(() -> Witness.keptIn(folder.resolve("audit")).keepSaving()),
                Clock.systemDefaultZone(),
                new Listening(loopback, httpsPort, port),
                ServerIdentity.keptIn(folder.resolve("tls"), "localhost"),
                guide.sync(),
                new SignInHint(List.of(new SignInHint.Login(
                        Role.CLINICIAN,
                        cast.home().clinician().username(),
                        cast.home().clinician().password()))));
        Stage stage = lifetime.open(installation::start).getBean(Stage.class);
        stage.set(cast);

        // On other ports, the agent must be paired again to learn the server's new address.
        Path pairedFile = folder.resolve("paired-with.txt");
        String address = installation.address().toString();
        boolean paired = stage.hasPairedHome(cast)
                && Files.isDirectory(folder.resolve("agent"))
                && Files.exists(pairedFile)
                && Files.readString(pairedFile).equals(address);
        PairingLink link = paired ? null : stage.pairingLink(cast);
        lifetime.open(() -> AgentProcess.start(agentJar, folder, consolePort, speed, guide.server(), link))
                .awaitReady();
        DurableFiles.write(pairedFile, address);

        lifetime.<Closeable>open(() -> {
            DurableFiles.write(guideFile, Json.write(guide));
            return () -> Files.deleteIfExists(guideFile);
        });
        return guide;
    }

    private static URI local(String scheme, int port) {
        return URI.create(scheme + "://localhost:" + port);
    }
}
