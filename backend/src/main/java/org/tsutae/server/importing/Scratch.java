package org.tsutae.server.importing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.folder.DurableFiles;

/** Room on this server's own disk, since readers need a file that they can seek in. Nothing in it outlives its use. */
@Component
class Scratch {
    private final Path folder;

    /** Clears what a killed server left. The data folder's lock keeps any other out. */
    Scratch(DataFolder data) throws IOException {
        FileSystemUtils.deleteRecursively(data.resolve("scratch"));
        folder = DurableFiles.createFolders(data.resolve("scratch"));
    }

    record File(Path path) implements Closeable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }

    File file() throws IOException {
        return new File(Files.createTempFile(folder, "import-", ""));
    }
}
