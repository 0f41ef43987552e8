package org.tsutae.server.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.tsutae.commandline.Commands;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.backup.Backups;
import org.tsutae.server.backup.Manifest;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "backup",
        description = "Copies a server's database, raw data and keys into a new folder, whether it is running or not.",
        sortOptions = false)
final class BackupCommand extends FolderCommand {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "FOLDER",
            description = "A new or empty folder. It will hold patients' data, unencrypted.")
    private Path backup;

    @CommandLine.Mixin
    private RawStoreOption rawStoreOption;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @SuppressWarnings("NullAway.Init") // picocli sets the rest
    BackupCommand(Lifetime lifetime, Map<String, String> environment) {
        super(lifetime, environment);
    }

    @Override
    public Integer call() throws IOException, SQLException {
        Commands.requireOptionsLast(spec);
        if (DataFolder.kindOf(directory) == DataFolder.Kind.DEMO) {
            throw new IOException(directory + " holds a demo, which needs no backup");
        }
        DurableFiles.createEmptyFolder(backup);
        try (lifetime) {
            Manifest made = new Backups(
                            databaseOption.reach(lifetime, directory, environment),
                            rawStoreOption.open(lifetime, directory, environment),
                            directory,
                            backup,
                            output::note)
                    .take();
            long rows = made.tables().stream().mapToLong(Manifest.Table::rows).sum();
            output.print(
                    made, () -> "Backed up " + rows + " rows and " + made.blobs() + " chunks and models to " + backup);
            if (made.unreadableBlobs() > 0) {
                output.warn(made.unreadableBlobs()
                        + " chunks or models were missing or altered. Their homes will be asked for them.");
            }
            return 0;
        }
    }
}
