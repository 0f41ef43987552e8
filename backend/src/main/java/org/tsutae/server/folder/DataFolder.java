package org.tsutae.server.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;

/** The folder that holds one installation, locked for as long as this is open. */
public final class DataFolder implements Closeable {
    /** This file is there while a restore fills the folder. */
    public static final String RESTORING = "restoring.txt";

    private static final int VERSION = 1;
    private static final String MARKER = "tsutae-server.json";

    /** A demo has known passwords and plain HTTP, so its data and a clinic's never mix. */
    public enum Kind {
        SERVER,
        DEMO
    }

    /** Another process holds the lock. */
    public static final class InUse extends IOException {
        private static final long serialVersionUID = 1L;

        private InUse(Path root) {
            super("the folder " + root + " is in use by another Tsutae server");
        }
    }

    private record Marker(int version, Kind kind) {}

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    public static DataFolder open(Path path, Kind kind) throws IOException {
        if (Files.exists(path.resolve(RESTORING))) {
            throw new IOException("a restore into " + path + " did not finish; restore again into an empty folder");
        } else if (Files.exists(path.resolve("backup.json"))) {
            throw new IOException(path + " is a backup; restore it into another folder");
        }
        DataFolder folder;
        try {
            Path root = DurableFiles.createFolders(path.toAbsolutePath()).toRealPath();
            folder = new DataFolder(
                    root,
                    FileChannel.open(root.resolve("server.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (FileSystemException e) {
            throw new IOException("cannot write to the folder " + path + ": " + reason(e), e);
        }
        try {
            folder.claim(kind);
            return folder;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** Of either kind. */
    public static DataFolder openExisting(Path path) throws IOException {
        return open(path, kindOf(path));
    }

    public static Kind kindOf(Path path) throws IOException {
        if (!Files.exists(path.resolve(MARKER))) {
            throw new IOException(path + " is no server's folder; name one with --dir");
        }
        return markerIn(path.resolve(MARKER)).kind();
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    public Path root() {
        return root;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void claim(Kind kind) throws IOException {
        if (!tryLock()) {
            throw new InUse(root);
        }
        Path file = resolve(MARKER);
        if (!Files.exists(file)) {
            DurableFiles.write(file, Json.write(new Marker(VERSION, kind)));
            return;
        }
        Marker marker = markerIn(file);
        if (marker.version() != VERSION) {
            throw new IOException(
                    "the folder " + root + " has format " + marker.version() + " and needs a newer Tsutae");
        }
        if (marker.kind() != kind) {
            String holds = marker.kind() == Kind.DEMO ? "a demo" : "a real server's data";
            throw new IOException("the folder " + root + " holds " + holds + "; choose another with --dir");
        }
    }

    private static Marker markerIn(Path file) throws IOException {
        try {
            return Json.read(Files.readAllBytes(file), Marker.class);
        } catch (ProtocolException e) {
            throw new IOException(file + " is damaged, or was written by a newer Tsutae", e);
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static String reason(FileSystemException e) {
        if (e instanceof FileAlreadyExistsException) {
            return e.getFile() + " is a file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return Objects.requireNonNullElse(e.getReason(), "it cannot be made");
    }
}
