package org.tsutae.agent.commands;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.tsutae.agent.Release;
import org.tsutae.commandline.Commands;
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
            DevicesCommand.class,
            RecordCommand.class,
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
                Commands.utf8(System.out),
                Commands.utf8(System.err),
                args));
    }

    static int run(BufferedReader input, PrintWriter out, PrintWriter err, String... args) {
        return Commands.run(new CommandLine(new Tsutae(input)), out, err, args);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Tsutae " + Release.VERSION};
        }
    }
}
