package org.tsutae.formats;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Function;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.recording.RecordingException;

/** Writes a file under another name and then puts it in place, so that nobody ever finds it half written. */
final class NewFile {
    private NewFile() {}

    /** Without {@code replace}, only an empty file gives way. */
    static <T> T write(Path file, boolean replace, Function<Sink, T> writing) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new RecordingException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw new RecordingException("its folder does not exist");
        } else if (!replace && Files.exists(file) && Files.size(file) > 0) {
            throw new FileAlreadyExistsException(file.toString());
        }
        Path partial = folder.resolve(".tsutae-" + UUID.randomUUID() + ".partial");
        // Unlike a shutdown hook, this also lets a program write its file after Ctrl+C.
        partial.toFile().deleteOnExit();
        try {
            T result;
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                result = writing.apply(new Sink(channel));
                channel.force(true);
            }
            if (replace || (Files.isRegularFile(file) && Files.size(file) == 0)) {
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // Refuses a file that has appeared meanwhile.
                Files.move(partial, file);
            }
            return result;
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
