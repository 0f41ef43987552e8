package org.tsutae.server.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.tsutae.disk.DurableFiles;

/** Room on this server's own disk, since readers need a file that they can seek in. Nothing in it outlives its use. */
@Component
public class Scratch {
    private final Path folder;

    /** Clears what a killed server left. The data folder's lock keeps any other out. */
    Scratch(DataFolder data) throws IOException {
        FileSystemUtils.deleteRecursively(data.resolve("scratch"));
        folder = DurableFiles.createFolders(data.resolve("scratch"));
    }

    public record File(Path path) implements Closeable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }

    public File file(String ending) throws IOException {
        return new File(Files.createTempFile(folder, "work-", ending));
    }
}
