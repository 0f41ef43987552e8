package org.tsutae.agent.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.regex.Pattern;
import org.tsutae.disk.BackupManifests;
import org.tsutae.disk.DurableFiles;
import org.tsutae.disk.FileFaults;
import org.tsutae.protocol.Sha256;

/** An agent's folder as a copy that is checked both ways. It can be taken while the agent runs. */
public final class FolderBackup {

    private static final int VERSION = 1;
    private static final String PROGRAM = "agent";
    private static final String DATABASE = "agent.db";
    private static final Pattern LEFT_OUT = Pattern.compile("agent\\.db.*|agent\\.lock|partial|backup\\.json");
    private static final Pattern BLOB = Pattern.compile("[0-9a-f]{64}");

    private FolderBackup() {}

    /** A file that was {@code damaged} is copied as it is. */
    public record Manifest(int version, String program, Instant madeAt, Sha256 database, long files, long damaged) {}

    public static Manifest take(Path folder, Path backup) {
        try {
            if (!Files.isRegularFile(folder.resolve(DATABASE))) {
                throw new StoreException(folder + " is no agent's folder; name one with --dir");
            } else if (backup.toAbsolutePath()
                    .normalize()
                    .startsWith(folder.toAbsolutePath().normalize())) {
                throw new StoreException("a backup cannot lie within the folder that it is of");
            }
            DurableFiles.createEmptyFolder(backup);
            Instant now = Instant.now();
            // The database first: whatever it names is on disk before that.
            snapshot(folder.resolve(DATABASE), backup.resolve(DATABASE));
            Manifest manifest = copyFiles(folder, backup, now, hashOf(backup.resolve(DATABASE)));
            BackupManifests.write(backup, manifest);
            return manifest;
        } catch (IOException e) {
            throw new StoreException("cannot back up: " + FileFaults.explain(e), e);
        }
    }

    public static Manifest restore(Path backup, Path folder) {
        try {
            Manifest made = BackupManifests.read(backup, PROGRAM, VERSION, Manifest.class);
            if (!hashOf(backup.resolve(DATABASE)).equals(made.database())) {
                throw new StoreException(backup.resolve(DATABASE) + " does not match its checksum");
            }
            DurableFiles.createEmptyFolder(folder);
            Manifest copied = copyFiles(backup, folder, made.madeAt(), made.database());
            // Last, so that no agent takes a half-filled folder for its own.
            copy(backup.resolve(DATABASE), folder.resolve(DATABASE + ".partial"));
            DurableFiles.rename(folder.resolve(DATABASE + ".partial"), folder.resolve(DATABASE));
            AgentFolder.open(folder).close();
            return new Manifest(
                    VERSION,
                    PROGRAM,
                    made.madeAt(),
                    made.database(),
                    copied.files(),
                    copied.damaged() + Math.max(0, made.files() - copied.files()));
        } catch (IOException e) {
            throw new StoreException("cannot restore: " + FileFaults.explain(e), e);
        }
    }

    private static void snapshot(Path database, Path copy) throws IOException {
        DurableFiles.createFile(copy);
        try (Connection connection = Database.source(database).getConnection();
                PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
            vacuum.setString(1, copy.toAbsolutePath().toString());
            vacuum.execute();
        } catch (SQLException e) {
            throw new StoreException("cannot copy " + database + ": " + e.getMessage(), e);
        }
        DurableFiles.sync(copy);
    }

    private static Manifest copyFiles(Path from, Path to, Instant madeAt, Sha256 database) throws IOException {
        long[] counts = new long[2];
        Files.walkFileTree(from.toRealPath(), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = file.getFileName().toString();
                Path copy = to.resolve(from.toRealPath().relativize(file));
                try {
                    if (attributes.isRegularFile() && !LEFT_OUT.matcher(name).matches()) {
                        copy(file, copy);
                        counts[0]++;
                        counts[1] += BLOB.matcher(name).matches()
                                        && !hashOf(copy).hex().equals(name)
                                ? 1
                                : 0;
                    }
                } catch (NoSuchFileException e) {
                    return visitFileFailed(file, e);
                }
                return FileVisitResult.CONTINUE;
            }

            /** The samples of a running trial come and go. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (e instanceof NoSuchFileException) {
                    return FileVisitResult.CONTINUE;
                }
                throw e;
            }
        });
        return new Manifest(VERSION, PROGRAM, madeAt, database, counts[0], counts[1]);
    }

    private static void copy(Path file, Path copy) throws IOException {
        DurableFiles.createFolders(copy.toAbsolutePath().resolveSibling(""));
        DurableFiles.sync(Files.copy(file, copy));
    }

    private static Sha256 hashOf(Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Sha256.of(digest);
    }
}
