package org.tsutae.agent.commands;

import java.nio.file.Path;
import org.tsutae.commandline.Commands;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which folder an agent keeps its patient's sessions in. */
final class FolderOption {
    @Option(
            names = "--dir",
            paramLabel = "D",
            description = "The folder that holds one patient's sessions. Default: ${DEFAULT-VALUE}.")
    private Path directory = Path.of(System.getProperty("user.home"), ".tsutae", "agent");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    Path path() {
        Commands.requireOptionsLast(command);
        return directory;
    }
}
