package org.tsutae.server.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.tsutae.disk.BackupManifests;
import org.tsutae.protocol.Sha256;

/**
 * What a backup holds.
 *
 * @param schema the last migration of its database
 * @param tables in the order in which they can be filled
 * @param unreadableBlobs those that the server had lost before the backup
 */
public record Manifest(
        int version,
        String program,
        Instant madeAt,
        String schema,
        List<Table> tables,
        long blobs,
        long unreadableBlobs) {
    static final int VERSION = 1;
    static final String PROGRAM = "server";

    /** Its {@code sha256} is that of its rows in PostgreSQL's text format, before they were compressed. */
    public record Table(String name, long rows, Sha256 sha256) {}

    /** Throws, naming the cause, unless that is a server's backup which this release can read. */
    public static Manifest in(Path backup) throws IOException {
        return BackupManifests.read(backup, PROGRAM, VERSION, Manifest.class);
    }
}
