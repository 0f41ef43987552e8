package org.tsutae.disk;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** Files and folders that only their owner can read, and that are on disk when the call returns. */
public final class DurableFiles {
    private static final boolean POSIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    private static final Object[] TURNS =
            Stream.generate(Object::new).limit(256).toArray();

    private static final String DRAFT = ".draft-";

    private DurableFiles() {}

    /** A reader sees the old content or the new, never a part. */
    public static void write(Path file, byte[] content) throws IOException {
        writeAll(parentOf(file), Map.of(String.valueOf(file.getFileName()), content));
    }

    public static void write(Path file, String content) throws IOException {
        write(file, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Takes the files by name. All are written before any is synced, which costs a quarter of taking them one by one. */
    public static void writeAll(Path folder, Map<String, byte[]> files) throws IOException {
        Map<Path, Path> targets = new LinkedHashMap<>();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path draft = folder.resolve(
                        DRAFT + Long.toHexString(ThreadLocalRandom.current().nextLong()));
                try (SeekableByteChannel channel = Files.newByteChannel(
                        draft,
                        Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                        permissions("rw-------"))) {
                    targets.put(draft, folder.resolve(file.getKey()));
                    Channels.newOutputStream(channel).write(file.getValue());
                }
            }
            for (Path draft : targets.keySet()) {
                syncContent(draft);
            }
            for (Map.Entry<Path, Path> move : targets.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException | RuntimeException e) {
            for (Path draft : targets.keySet()) {
                Files.deleteIfExists(draft);
            }
            throw e;
        }
        syncFolder(folder);
    }

    /** For a single writer. With one name for its drafts, a crash leaves at most one behind. */
    public static void writeThrough(Path draft, Path file, byte[] content) throws IOException {
        syncContent(Files.write(draft, content));
        rename(draft, file);
    }

    /** Deletes what a crash left of a {@link #write}. Nobody may be writing to the folder. */
    public static void deleteDrafts(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*")) {
                for (Path draft : drafts) {
                    Files.delete(draft);
                }
            }
        }
    }

    /** An empty one, for another writer to fill and sync. One that is there is left alone. */
    public static void createFile(Path file) throws IOException {
        if (!Files.exists(file)) {
            Files.createFile(file, permissions("rw-------"));
        }
    }

    /** Each folder has its turn, so that no thread sees a folder that another has made but not yet synced. */
    public static Path createFolders(Path folder) throws IOException {
        synchronized (TURNS[Math.floorMod(folder.toAbsolutePath().hashCode(), TURNS.length)]) {
            if (Files.isDirectory(folder)) {
                return folder;
            }
        }
        Path parent = createFolders(parentOf(folder));
        synchronized (TURNS[Math.floorMod(folder.toAbsolutePath().hashCode(), TURNS.length)]) {
            Files.createDirectories(folder, permissions("rwx------"));
            syncFolder(parent);
        }
        return folder;
    }

    /** Copies those of these small files that are there, from within one folder to within another. */
    public static void copy(List<String> names, Path from, Path to) throws IOException {
        for (String name : names) {
            if (Files.exists(from.resolve(name))) {
                createFolders(parentOf(to.resolve(name)));
                write(to.resolve(name), Files.readAllBytes(from.resolve(name)));
            }
        }
    }

    /** Makes the folder, and refuses one that holds anything. */
    public static Path createEmptyFolder(Path folder) throws IOException {
        try (Stream<Path> within = Files.list(createFolders(folder))) {
            if (within.anyMatch(path -> !path.endsWith("lost+found"))) {
                throw new IOException(folder + " is not empty; name a new folder");
            }
        }
        return folder;
    }

    /** Puts a finished file or folder in its place. */
    public static void rename(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        syncFolder(parentOf(target));
    }

    /** For a file that another writer has filled: its content, and its name. */
    public static void sync(Path file) throws IOException {
        syncContent(file);
        syncFolder(parentOf(file));
    }

    private static void syncContent(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static FileAttribute<?>[] permissions(String permissions) {
        return POSIX
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    private static void syncFolder(Path folder) throws IOException {
        // Windows cannot open a folder, and journals its entries itself.
        if (POSIX) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    private static Path parentOf(Path path) throws IOException {
        Path parent = path.toAbsolutePath().getParent();
        if (parent == null) {
            throw new NoSuchFileException(path.toString());
        }
        return parent;
    }
}
