package org.tsutae.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tsutae.formats.snirf.SnirfReader;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Reads recordings from files. */
public final class Recordings {
    private Recordings() {}

    /**
     * Reads a SNIRF file, whatever its name.
     *
     * @throws RecordingException naming the file and what is wrong with it
     */
    public static Recording read(Path file) {
        try {
            if (!Files.exists(file)) {
                throw new RecordingException("there is no such file");
            }
            if (!Files.isRegularFile(file)) {
                throw new RecordingException(Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
            }
            if (!Files.isReadable(file)) {
                throw new RecordingException("permission is denied");
            }
            if (Files.size(file) == 0) {
                throw new RecordingException("the file is empty");
            }
            return SnirfReader.read(file);
        } catch (IOException | RecordingException e) {
            throw new RecordingException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
