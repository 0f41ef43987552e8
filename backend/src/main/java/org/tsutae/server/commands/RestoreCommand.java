package org.tsutae.server.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tsutae.commandline.Commands;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.audit.Chain;
import org.tsutae.server.audit.Verification;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.backup.Backups;
import org.tsutae.server.backup.Manifest;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "restore",
        description =
                "Makes a server from a backup, in an empty folder and an empty database. Its homes then send what it lacks.",
        sortOptions = false)
final class RestoreCommand extends FolderCommand {
    @Option(names = "--from", required = true, paramLabel = "FOLDER", description = "The backup.")
    private Path backup;

    @CommandLine.Mixin
    private RawStoreOption rawStoreOption;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @SuppressWarnings("NullAway.Init") // picocli sets the rest
    RestoreCommand(Lifetime lifetime, Map<String, String> environment) {
        super(lifetime, environment);
    }

    private record Restored(Instant asOf, int unreadableBlobs, Verification audit) {
        String describe() {
            return """
                Restored the server as it was at %s. Its audit trail is %s.
                Chunks or models that the backup lacks: %d.
                Before you let homes in, enter again every withdrawal, erasure and revocation since then.""".formatted(asOf, audit.intact() ? "intact" : "NOT INTACT", unreadableBlobs);
        }
    }

    @Override
    public Integer call() throws IOException, SQLException {
        Commands.requireOptionsLast(spec);
        Manifest manifest = Manifest.in(backup);
        try (lifetime) {
            DataFolder folder = lifetime.open(
                    () -> DataFolder.open(DurableFiles.createEmptyFolder(directory), DataFolder.Kind.SERVER));
            DurableFiles.write(
                    folder.resolve(DataFolder.RESTORING),
                    "No server starts in this folder until its restore has finished.\n");
            DataSource database = databaseOption.open(lifetime, folder, environment);
            int unreadable = new Backups(
                            database,
                            rawStoreOption.open(lifetime, folder.root(), environment),
                            folder.root(),
                            backup,
                            output::note)
                    .restore(manifest);
            Verification audit =
                    new Chain(JdbcClient.create(database), Witness.foundIn(folder.resolve("audit"))).verify(List.of());
            Files.delete(folder.resolve(DataFolder.RESTORING));
            Restored restored = new Restored(manifest.madeAt(), unreadable, audit);
            output.print(restored, restored::describe);
            return 0;
        }
    }
}
