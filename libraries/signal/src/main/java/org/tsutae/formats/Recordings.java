package org.tsutae.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tsutae.formats.snirf.SnirfReader;
import org.tsutae.recording.Contents;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Reads recordings from files, whose format is told by their content and not by their name. */
public final class Recordings {
    private Recordings() {}

    /**
     * Reads a whole file into memory.
     *
     * @throws RecordingException naming the file and what is wrong with it, which may be that it does not fit
     */
    public static Recording read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Recording read(Path file, ReadOptions options) {
        try (OpenRecording open = open(file, options)) {
            requireRoom(file, open.contents());
            return Recording.of(open, options.progress());
        }
    }

    /**
     * Reads all but the samples, which are then read a block at a time.
     *
     * @throws RecordingException naming the file and what is wrong with it
     */
    public static OpenRecording open(Path file) {
        return open(file, ReadOptions.DEFAULT);
    }

    public static OpenRecording open(Path file, ReadOptions options) {
        return new NamedRecording(file, () -> reader(file, options));
    }

    private static OpenRecording reader(Path file, ReadOptions options) throws IOException {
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
        return SnirfReader.open(file, options.progress());
    }

    /** Half of the memory is left for working on the samples. */
    private static void requireRoom(Path file, Contents contents) {
        double megabytes = contents.tracks().stream()
                .mapToDouble(track -> (track.channels().size() + 1.0) * track.count() * Double.BYTES / (1 << 20))
                .sum();
        long room = (Runtime.getRuntime().maxMemory() / 2) >> 20;
        if (megabytes > room || contents.tracks().stream().anyMatch(track -> track.count() > Integer.MAX_VALUE / 2)) {
            throw new RecordingException("Cannot read " + file + ": its samples would take " + Math.round(megabytes)
                    + " MB of memory, and there is room for " + room + " MB");
        }
    }
}
