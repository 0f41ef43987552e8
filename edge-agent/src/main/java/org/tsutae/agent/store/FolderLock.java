package org.tsutae.agent.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.tsutae.disk.FileFaults;

/** Keeps a second agent out of a folder. The operating system lets go when the process ends, however it ends. */
final class FolderLock {
    // Closing any channel on a file drops the whole process's lock on it, so a held file is never opened again.
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static FolderLock take(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve("agent.lock");
        synchronized (HELD) {
            if (!HELD.contains(file)) {
                FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    if (channel.tryLock() != null) {
                        HELD.add(file);
                        return new FolderLock(file, channel);
                    }
                } finally {
                    if (!HELD.contains(file)) {
                        channel.close();
                    }
                }
            }
        }
        throw new StoreException("another agent is already using " + folder + "; stop it, or choose another folder");
    }

    void release() {
        synchronized (HELD) {
            if (channel.isOpen()) {
                HELD.remove(file);
                try {
                    channel.close();
                } catch (IOException e) {
                    throw new StoreException("cannot unlock " + file + ": " + FileFaults.explain(e), e);
                }
            }
        }
    }
}
