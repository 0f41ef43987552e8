package org.tsutae.server.commands;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tsutae.commandline.Output;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that works on a server's folder, and on the database that goes with it. */
abstract class FolderCommand implements Callable<Integer> {
    @Option(names = "--dir", paramLabel = "D", description = "The server's data folder (default: ~/.tsutae/server).")
    Path directory = Path.of(System.getProperty("user.home"), ".tsutae", "server");

    @CommandLine.Mixin
    DatabaseOption databaseOption = new DatabaseOption();

    @CommandLine.Mixin
    Output output = new Output();

    final Lifetime lifetime;
    final Map<String, String> environment;

    FolderCommand(Lifetime lifetime, Map<String, String> environment) {
        this.lifetime = lifetime;
        this.environment = environment;
    }
}
