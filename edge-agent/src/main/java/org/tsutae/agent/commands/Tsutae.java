package org.tsutae.agent.commands;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.tsutae.agent.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The agent jar's entry point. */
@Command(
        name = "tsutae",
        description = "Lets a locked-in person say a word. Research software, not a certified medical device.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Tsutae.Version.class,
        subcommands = {
            AgentCommand.class,
            WordsCommand.class,
            AskCommand.class,
            CredibilityCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            EvaluateCommand.class,
            SimulateCommand.class,
            RehearseCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Tsutae {
    private static final int BAD_INPUT = 2;

    private final BufferedReader input;

    private Tsutae(BufferedReader input) {
        this.input = input;
    }

    BufferedReader input() {
        return input;
    }

    public static void main(String[] args) {
        System.exit(run(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                utf8(System.out),
                utf8(System.err),
                args));
    }

    /** A command refuses bad input by throwing; whatever it throws becomes one line and status 2. */
    static int run(BufferedReader input, PrintWriter out, PrintWriter err, String... args) {
        int status = new CommandLine(new Tsutae(input))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, arguments) -> refuse(err, e))
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(err, e))
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    private static int refuse(PrintWriter err, Exception e) {
        String cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
        err.println("tsutae: " + cause.strip().replaceAll("\\s*[\\p{Cntrl}]+\\s*", " "));
        return BAD_INPUT;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Tsutae " + Release.VERSION};
        }
    }
}
