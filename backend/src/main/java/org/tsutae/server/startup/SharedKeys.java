package org.tsutae.server.startup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.folder.DataFolder;
import org.tsutae.server.tls.ServerIdentity;

/** The keys that all replicas of a server must have alike: the one that homes pin, and the one that signs checkpoints. */
public final class SharedKeys {
    /** Within a data folder. */
    public static final List<String> FILES = List.of("tls/certificate.pem", "tls/private-key.pem", "audit/key.json");

    private SharedKeys() {}

    /** The first replica gives the shared folder its own keys, or new ones. The others take theirs from it. */
    public static void agree(Path shared, DataFolder own, String host) throws IOException {
        try (FileChannel turn = FileChannel.open(
                DurableFiles.createFolders(shared).resolve("keys.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(shared.resolve(FILES.get(FILES.size() - 1)))) {
                ServerIdentity.keptIn(own.resolve("tls"), host);
                Witness.keptIn(own.resolve("audit")).close();
                DurableFiles.copy(FILES, own.root(), shared);
            }
            for (String key : FILES.subList(1, FILES.size())) {
                if (Files.exists(own.resolve(key)) && Files.mismatch(own.resolve(key), shared.resolve(key)) >= 0) {
                    throw new IOException(
                            own.resolve(key) + " is not the key in " + shared + "; start this replica in a new folder");
                }
            }
            DurableFiles.copy(FILES, shared, own.root());
        }
    }
}
