package org.tsutae.agent.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.tsutae.wordfile.UnreadableFile;

/** Reads a small file whole, and turns each failure into one line. */
final class UserFile {
    private UserFile() {}

    /** {@code parse} gets one byte more than the limit of a file that is too large. */
    static <T> T read(Path file, int mostMegabytes, Function<byte[], T> parse) {
        try (InputStream bytes = Files.newInputStream(file)) {
            return parse.apply(bytes.readNBytes((mostMegabytes << 20) + 1));
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException("there is no file " + file, e);
        } catch (IOException | UnreadableFile e) {
            throw new IllegalArgumentException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
