package org.tsutae.agent.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tsutae.answers.Blobs;
import org.tsutae.disk.DurableFiles;
import org.tsutae.disk.FileFaults;
import org.tsutae.protocol.Sha256;

/** Raw chunks and models, each a file named by its SHA-256. A file under such a name was written whole. */
public final class BlobStore implements Blobs {
    private final Path root;

    private BlobStore(Path root) {
        this.root = root;
    }

    static BlobStore open(Path root) throws IOException {
        DurableFiles.createFolders(root);
        return new BlobStore(root);
    }

    /** Returns once the bytes are on disk. Putting them again mends a damaged copy. */
    public synchronized Sha256 put(byte[] content) {
        Sha256 name = Sha256.of(content);
        // A file channel closes on an interrupt, and a thread that is told to stop must still save its last samples.
        boolean interrupted = Thread.interrupted();
        try {
            DurableFiles.writeThrough(
                    root.resolve("partial"),
                    DurableFiles.createFolders(shelf(name)).resolve(name.hex()),
                    content);
            return name;
        } catch (IOException e) {
            throw new StoreException("cannot save recorded data in " + root + ": " + FileFaults.explain(e), e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Throws {@link StoreException} if the file is missing, or no longer has this hash. */
    @Override
    public byte[] get(Sha256 name) {
        Path file = shelf(name).resolve(name.hex());
        try {
            byte[] content = Files.readAllBytes(file);
            if (!Sha256.of(content).equals(name)) {
                throw new StoreException("cannot read recorded data: " + file + " is damaged");
            }
            return content;
        } catch (IOException e) {
            throw new StoreException("cannot read recorded data: " + FileFaults.explain(e), e);
        }
    }

    private Path shelf(Sha256 name) {
        return root.resolve(name.hex().substring(0, 2));
    }

    public boolean has(Sha256 name) {
        return Files.isRegularFile(shelf(name).resolve(name.hex()));
    }
}
