package org.tsutae.server.commands;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import org.tsutae.commandline.Commands;
import org.tsutae.commandline.Output;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The server jar's entry point. */
@Command(
        name = "tsutae",
        description = "The clinic's side of Tsutae. Research software, not a certified medical device.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Tsutae.Version.class)
public final class Tsutae {

    private Tsutae() {}

    public static void main(String[] args) {
        // Spring would otherwise shut logging down while we are still stopping.
        System.setProperty("logging.register-shutdown-hook", "false");
        Lifetime lifetime = new Lifetime();
        Runtime.getRuntime().addShutdownHook(new Thread(lifetime::close, "stop"));
        int status = run(lifetime, System.getenv(), Commands.utf8(System.out), Commands.utf8(System.err), args);
        // After a good start the web server's threads keep the program alive until a signal comes.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns when the command is up, leaving it in {@code lifetime}. */
    public static int run(
            Lifetime lifetime, Map<String, String> environment, PrintWriter out, PrintWriter err, String... args) {
        CommandLine program = new CommandLine(new Tsutae())
                .addSubcommand(new CommandLine(new ServerCommand(lifetime, environment))
                        .addSubcommand(new BackupCommand(lifetime, environment))
                        .addSubcommand(new RestoreCommand(lifetime, environment)))
                .addSubcommand(new DemoCommand(lifetime))
                .addSubcommand(new AuditCommand(lifetime, environment))
                .addSubcommand(new CommandLine.HelpCommand());
        return Commands.run(program, out, err, args);
    }

    static int requirePort(int port, int highest) {
        if (port < 1 || port > highest) {
            throw new IllegalArgumentException("--port must be between 1 and " + highest + ", not " + port);
        }
        return port;
    }

    /** Only for a person at a terminal: in a script, a refusal stays the only line. */
    @SuppressWarnings("SystemConsoleNull") // On Java 22 to 24 a script gets the line too
    static void tellProgress(Output output) {
        if (System.console() != null) {
            output.note("Starting the database and the server. The first time takes longest.");
        }
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Tsutae.class.getPackage().getImplementationVersion();
            return new String[] {"Tsutae " + Objects.requireNonNullElse(version, "unpackaged")};
        }
    }
}
