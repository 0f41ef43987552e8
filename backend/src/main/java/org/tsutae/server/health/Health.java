package org.tsutae.server.health;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfoService;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.database.Rows;
import org.tsutae.server.folder.DataFolder;

/** Takes the installation's measurements. It counts other areas' rows, and reads nothing in them that names anyone. */
@Service
class Health {
    private static final Duration SILENCE = Duration.ofDays(3);
    private static final int LONG_BACKLOG = 100;
    private static final long LITTLE_SPACE_BYTES = 2_000_000_000L;

    private final JdbcClient database;
    private final Flyway flyway;
    private final DataFolder folder;
    private final Clock clock;

    Health(JdbcClient database, Flyway flyway, DataFolder folder, Clock clock) {
        this.database = database;
        this.flyway = flyway;
        this.folder = folder;
        this.clock = clock;
    }

    record Report(Store store, Migrations migrations, Disk disk, Counts counts, Homes homes) {}

    record Store(String version, long bytes) {}

    record Migrations(int applied, int pending) {}

    record Disk(long freeBytes, long totalBytes, boolean low) {}

    record Counts(
            long sites,
            long staff,
            long patients,
            long sessions,
            long auditEntries,
            long openJobs,
            long damagedBlobs) {}

    record Homes(long paired, long silent, long backedUp, long silenceDays, int longBacklog) {}

    Report report(Viewer admin) throws IOException {
        admin.require(Role.ADMIN);
        return new Report(store(), migrations(), disk(), counts(), homes());
    }

    private Store store() {
        return database.sql(
                        "select current_setting('server_version') as version, pg_database_size(current_database()) as bytes")
                .query(Rows.as(Store.class))
                .single();
    }

    private Migrations migrations() {
        MigrationInfoService migrations = flyway.info();
        return new Migrations(migrations.applied().length, migrations.pending().length);
    }

    private Disk disk() throws IOException {
        FileStore disk = Files.getFileStore(folder.root());
        long free = disk.getUsableSpace();
        return new Disk(free, disk.getTotalSpace(), free < LITTLE_SPACE_BYTES);
    }

    private Counts counts() {
        return database.sql("""
                select (select count(*) from site) as sites,
                       (select count(*) from account where role <> 'PARTNER' and disabled_at is null) as staff,
                       (select count(*) from patient) as patients,
                       (select count(*) from bedside_session) as sessions,
                       (select coalesce(max(sequence), 0) from audit_entry) as audit_entries,
                       (select count(*) from job where state in ('WAITING', 'RUNNING')) as open_jobs,
                       (select count(*) from raw_blob where damaged) as damaged_blobs""").query(Rows.as(Counts.class)).single();
    }

    private Homes homes() {
        return database.sql("""
                select count(*), count(*) filter (where coalesce(last_seen_at, paired_at) < ?),
                       count(*) filter (where backlog >= ?)
                from device where revoked_at is null""")
                .params(clock.instant().minus(SILENCE).atOffset(ZoneOffset.UTC), LONG_BACKLOG)
                .query((row, number) ->
                        new Homes(row.getLong(1), row.getLong(2), row.getLong(3), SILENCE.toDays(), LONG_BACKLOG))
                .single();
    }
}
