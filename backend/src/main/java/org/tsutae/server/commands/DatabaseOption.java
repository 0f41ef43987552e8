package org.tsutae.server.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.database.Database;
import org.tsutae.server.database.OwnPostgres;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine.Option;

/** Which database a server's folder goes with. */
final class DatabaseOption {
    private static final String USER_VARIABLE = "TSUTAE_DB_USER";
    private static final String PASSWORD_VARIABLE = "TSUTAE_DB_PASSWORD";

    /** Without this note, forgetting --jdbc-url once would start an empty server beside the real raw data. */
    private static final String OUTSIDE_NOTE = "outside-database.txt";

    @Option(
            names = "--jdbc-url",
            paramLabel = "URL",
            description = "An outside PostgreSQL in place of the server's own. " + USER_VARIABLE + " and "
                    + PASSWORD_VARIABLE + " in the environment sign in to it.")
    private @Nullable String jdbcUrl;

    /** For the holder of the folder's lock, who may start its own PostgreSQL. */
    DataSource open(Lifetime lifetime, DataFolder folder, Map<String, String> environment) throws IOException {
        Optional<Database> outside = outside(folder.root(), environment);
        if (outside.isPresent()) {
            DataSource connected = lifetime.open(outside.get()::connect);
            DurableFiles.write(
                    folder.resolve(OUTSIDE_NOTE), "This folder's records are in the database given by --jdbc-url.\n");
            return connected;
        }
        OwnPostgres postgres = lifetime.open(() -> OwnPostgres.start(folder.resolve("postgres"), 0));
        return lifetime.open(() -> postgres.database().connect());
    }

    /** Whether its server is running or not. */
    DataSource reach(Lifetime lifetime, Path folder, Map<String, String> environment) throws IOException {
        Optional<Database> outside = outside(folder, environment);
        if (outside.isPresent()) {
            return lifetime.open(outside.get()::connect);
        }
        try {
            return open(lifetime, lifetime.open(() -> DataFolder.openExisting(folder)), environment);
        } catch (DataFolder.InUse running) {
            return lifetime.open(
                    () -> OwnPostgres.runningIn(folder.resolve("postgres")).connect());
        }
    }

    private Optional<Database> outside(Path folder, Map<String, String> environment) throws IOException {
        if (jdbcUrl == null && Files.exists(folder.resolve(OUTSIDE_NOTE))) {
            throw new IOException("this folder was last used with an outside database; give --jdbc-url, or delete "
                    + folder.resolve(OUTSIDE_NOTE));
        }
        return Optional.ofNullable(jdbcUrl)
                .map(url -> new Database(url, environment.get(USER_VARIABLE), environment.get(PASSWORD_VARIABLE)));
    }
}
