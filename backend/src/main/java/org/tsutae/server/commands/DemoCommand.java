package org.tsutae.server.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tsutae.commandline.Output;
import org.tsutae.server.demo.Demo;
import org.tsutae.server.demo.DemoGuide;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Runs a server and a paired bedside with a simulated patient, on this machine only.",
        sortOptions = false)
final class DemoCommand implements Callable<Integer> {
    /** The console, HTTPS and PostgreSQL each need one above the pages' port. */
    private static final int HIGHEST_PORT = 0xFFFF - 3;

    private static final int FASTEST = 1000;

    @Option(names = "--dir", paramLabel = "D", description = "The data folder (default: ~/.tsutae/demo).")
    private Path directory = Path.of(System.getProperty("user.home"), ".tsutae", "demo");

    @Option(
            names = "--port",
            paramLabel = "P",
            description =
                    "The clinic's pages (default: ${DEFAULT-VALUE}). The console, HTTPS and PostgreSQL follow it.")
    private int port = 8480;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Run trials X times faster than life (default: ${DEFAULT-VALUE}).")
    private int speed = 20;

    @Option(
            names = "--agent-jar",
            paramLabel = "JAR",
            description = "The bedside program (default: found beside this one).")
    private @Nullable Path agentJar;

    @CommandLine.Mixin
    private Output output;

    private final Lifetime lifetime;

    @SuppressWarnings("NullAway.Init") // picocli sets the rest
    DemoCommand(Lifetime lifetime) {
        this.lifetime = lifetime;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (speed < 1 || speed > FASTEST) {
            throw new IllegalArgumentException("--speed must be from 1 to " + FASTEST + ", not " + speed);
        }
        DemoGuide guide = Demo.start(
                lifetime,
                directory,
                Tsutae.requirePort(port, HIGHEST_PORT),
                speed,
                agentJar,
                () -> Tsutae.tellProgress(output));
        output.print(guide, () -> directions(guide));
        return 0;
    }

    private String directions(DemoGuide guide) {
        DemoGuide.Login clinician = guide.accounts().get(0);
        return """
                The Tsutae demo is ready. Its people are fictional and its patient is simulated.

                  1. Open the bedside console, and give a name and a PIN:
                       %s
                  2. Play the partner: calibrate, press "Find a word", and pick the word that the patient thinks of.
                     Turn on "Go on to the next question by itself". The clock runs %d times faster.
                  3. Sign in at the clinic, and find that word under "%s":
                       %s
                       username %s, password %s

                Its sign-in page lists the other roles, and %s their API tokens.
                Stop the demo with Ctrl-C.""".formatted(
                        guide.console(),
                        speed,
                        guide.patients().get(0).name(),
                        guide.server(),
                        clinician.username(),
                        clinician.password(),
                        directory.resolve("demo.json"));
    }
}
