package org.tsutae.server.demo;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Json;
import org.tsutae.server.attention.Watch;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.database.OwnPostgres;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.rawdata.FolderBlobStore;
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
        DemoClock clock = new DemoClock();
        // A new demo starts in the past, so that its first care form is older than its signatures.
        clock.putBack(Files.exists(Person.A.home(folder)) ? Duration.ZERO : Past.LENGTH);
        Installation installation = new Installation(
                folder,
                lifetime.open(() -> postgres.database().connect()),
                new FolderBlobStore(folder.resolve("raw")),
                lifetime.open(() -> Witness.keptIn(folder.resolve("audit")).keepSaving()),
                clock,
                new Listening(loopback, httpsPort, port, List.of()),
                ServerIdentity.keptIn(folder.resolve("tls"), "localhost"),
                guide.sync(),
                null,
                cast.hint());

        ConfigurableApplicationContext server = lifetime.open(installation::start);
        Stage stage = server.getBean(Stage.class);
        DemoStudy study = server.getBean(DemoStudy.class);

        // On other ports, the agent must be paired again to learn the server's new address.
        Path pairedFile = folder.resolve("paired-with.txt");
        String address = installation.address().toString();
        if (!stage.isSet()) {
            stage.set(cast, admin -> study.open(cast, admin));
            try (Rehearsals bedside = lifetime.open(() -> new Rehearsals(agentJar, folder))) {
                Past.make(folder, clock, bedside, cast, stage, study);
            }
            DurableFiles.write(pairedFile, address);
        }
        clock.putBack(Duration.ZERO);
        boolean paired = Files.isDirectory(Person.A.home(folder))
                && Files.exists(pairedFile)
                && Files.readString(pairedFile).equals(address);
        PairingLink link = paired && stage.hasPairedHome(cast, Person.A) ? null : stage.pairingLink(cast, Person.A);
        lifetime.open(() -> AgentProcess.start(agentJar, folder, consolePort, speed, guide.server(), link))
                .awaitReady();
        DurableFiles.write(pairedFile, address);

        server.getBean(Watch.class).run();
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
