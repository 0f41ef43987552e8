package org.tsutae.agent.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.tsutae.disk.BackupManifests;
import org.tsutae.disk.DurableFiles;
import org.tsutae.disk.FileFaults;

/** Everything that one agent keeps for one patient. Its parts are thread-safe, and fail with {@link StoreException}. */
public final class AgentFolder implements AutoCloseable {
    private final Path path;
    private final FolderLock lock;
    private final Database database;
    private final BlobStore blobs;
    private final UUID agentId;
    private final Outbox outbox;
    private final SessionLog log;
    private final Settings settings;

    private AgentFolder(Path path, FolderLock lock, Database database) throws IOException {
        this.path = path;
        this.lock = lock;
        this.database = database;
        this.blobs = BlobStore.open(path.resolve("blobs"));
        this.agentId = identify(database);
        this.outbox = new Outbox(database);
        this.log = new SessionLog(database, outbox);
        this.settings = new Settings(database);
    }

    /** Makes the folder if need be. Refuses one that another agent has open, or that a newer release wrote. */
    public static AgentFolder open(Path folder) {
        Path path = folder.toAbsolutePath();
        if (Files.exists(path.resolve(BackupManifests.FILE))) {
            throw new StoreException(path + " is a backup; restore it into another folder");
        }
        try {
            DurableFiles.createFolders(path);
            FolderLock lock = FolderLock.take(path);
            try {
                return open(path, lock);
            } catch (IOException | RuntimeException e) {
                lock.release();
                throw e;
            }
        } catch (IOException e) {
            throw new StoreException("cannot use the folder " + path + ": " + FileFaults.explain(e), e);
        }
    }

    private static AgentFolder open(Path path, FolderLock lock) throws IOException {
        Path file = path.resolve("agent.db");
        DurableFiles.createFile(file);
        Database database = Database.open(file);
        try {
            return new AgentFolder(path, lock, database);
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public Path path() {
        return path;
    }

    /** Names this folder to a server, for life. */
    public UUID agentId() {
        return agentId;
    }

    public SessionLog log() {
        return log;
    }

    public BlobStore blobs() {
        return blobs;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Settings settings() {
        return settings;
    }

    public Database database() {
        return database;
    }

    @Override
    public void close() {
        try {
            database.close();
        } finally {
            lock.release();
        }
    }

    private static UUID identify(Database database) {
        return database.first("SELECT id FROM agent", row -> UUID.fromString(row.getString("id")))
                .orElseGet(() -> {
                    UUID id = UUID.randomUUID();
                    database.update("INSERT INTO agent (only_row, id) VALUES (1, ?)", id);
                    return id;
                });
    }
}
