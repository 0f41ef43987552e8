package org.tsutae.server.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tsutae.disk.BackupManifests;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.rawdata.BlobStore;
import org.tsutae.server.rawdata.FolderBlobStore;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.server.startup.SharedKeys;

/** Takes a server's backup at one moment of its database, while it runs or not, and restores one. */
public final class Backups {
    private static final List<String> SMALL_FILES = Stream.concat(
                    SharedKeys.FILES.stream(), Stream.of("audit/checkpoint.json"))
            .toList();

    private final DataSource database;
    private final BlobStore rawStore;
    private final Path serverFolder;
    private final Path backup;
    private final Consumer<String> progress;

    public Backups(DataSource database, BlobStore rawStore, Path serverFolder, Path backup, Consumer<String> progress) {
        this.database = database;
        this.rawStore = rawStore;
        this.serverFolder = serverFolder;
        this.backup = backup;
        this.progress = progress;
    }

    private record Blob(UUID patientId, Sha256 name) {}

    private record Copied(long whole, List<Blob> unreadable) {}

    public Manifest take() throws IOException, SQLException {
        // Before the snapshot, so that the checkpoint never knows of more than the chain in it.
        DurableFiles.copy(SMALL_FILES, serverFolder, backup);
        Manifest manifest;
        Copied copied;
        try (Connection connection = database.getConnection()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            Tables tables = new Tables(connection, backup);
            Instant now = Instant.now();
            String schema = tables.database
                    .sql("select version from flyway_schema_history order by installed_rank desc limit 1")
                    .query(String.class)
                    .single();
            List<Manifest.Table> written = new ArrayList<>();
            for (String table : tables.names()) {
                written.add(tables.write(table));
            }
            copied = copy(tables.database, rawStore, new FolderBlobStore(backup.resolve("raw")));
            manifest = new Manifest(
                    Manifest.VERSION,
                    Manifest.PROGRAM,
                    now,
                    schema,
                    written,
                    copied.whole(),
                    copied.unreadable().size());
            connection.commit();
        }
        askHomesFor(copied.unreadable());
        BackupManifests.write(backup, manifest);
        return manifest;
    }

    /** Into an empty database, at the backup's own schema, which is then migrated. Returns how many blobs it lacked. */
    public int restore(Manifest manifest) throws IOException, SQLException {
        JdbcClient target = JdbcClient.create(database);
        if (target.sql("select exists (select from pg_tables where schemaname = current_schema())")
                .query(Boolean.class)
                .single()) {
            throw new IOException("the database is not empty; restore into a new one");
        } else if (Stream.of(migrations().load().info().all())
                .noneMatch(step -> step.getVersion().getVersion().equals(manifest.schema()))) {
            throw new IOException(backup + " needs a newer Tsutae");
        }
        migrations().target(manifest.schema()).load().migrate();
        Copied copied;
        try (Connection connection = database.getConnection()) {
            Tables tables = new Tables(connection, backup);
            if (!manifest.tables().stream()
                    .map(Manifest.Table::name)
                    .collect(Collectors.toSet())
                    .equals(Set.copyOf(tables.names()))) {
                throw new IOException(backup + " does not list the tables of its schema");
            }
            for (Manifest.Table table : manifest.tables()) {
                tables.fill(table);
            }
            tables.continueNumbering();
            copied = copy(tables.database, new FolderBlobStore(backup.resolve("raw")), rawStore);
            connection.commit();
        }
        migrations().load().migrate();
        askHomesFor(copied.unreadable());
        target.sql("update device set resend = gen_random_uuid()").update();
        target.sql("analyze").update();
        DurableFiles.copy(SMALL_FILES, backup, serverFolder);
        return copied.unreadable().size();
    }

    private FluentConfiguration migrations() {
        return Flyway.configure(getClass().getClassLoader())
                .dataSource(database)
                .locations("classpath:db/postgresql");
    }

    private Copied copy(JdbcClient snapshot, BlobStore from, BlobStore to) throws IOException {
        long whole = 0;
        List<Blob> unreadable = new ArrayList<>();
        for (UUID patientId : snapshot.sql("select id from patient")
                .query((row, number) -> row.getObject(1, UUID.class))
                .list()) {
            for (Sha256 name : snapshot.sql("select sha256 from raw_blob where patient_id = ?")
                    .param(patientId)
                    .query((row, number) -> new Sha256(row.getString(1)))
                    .list()) {
                Optional<byte[]> content = from.get(patientId, name)
                        .filter(bytes -> Sha256.of(bytes).equals(name));
                if (content.isEmpty()) {
                    unreadable.add(new Blob(patientId, name));
                    continue;
                }
                to.put(patientId, Map.of(name, content.get()));
                if (++whole % 10_000 == 0) {
                    progress.accept("Copied " + whole + " chunks and models.");
                }
            }
        }
        return new Copied(whole, unreadable);
    }

    private void askHomesFor(List<Blob> unreadable) {
        RawData rawData = new RawData(rawStore, JdbcClient.create(database));
        unreadable.forEach(blob -> rawData.noteDamage(blob.patientId(), blob.name()));
    }
}
