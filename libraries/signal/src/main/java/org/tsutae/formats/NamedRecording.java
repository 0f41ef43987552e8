package org.tsutae.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Track;
import org.tsutae.recording.ValueSummary;

/** Puts the file's name into whatever goes wrong in a reader. */
final class NamedRecording implements OpenRecording {
    interface Reading<T> {
        T run() throws IOException;
    }

    private final Path file;
    private final OpenRecording reader;

    NamedRecording(Path file, Reading<OpenRecording> opening) {
        this.file = file;
        this.reader = naming(opening);
    }

    @Override
    public Contents contents() {
        return reader.contents();
    }

    @Override
    public List<String> unread() {
        return reader.unread();
    }

    @Override
    public BlockCursor blocks(Track track) {
        BlockCursor blocks = naming(() -> reader.blocks(track));
        return () -> naming(() -> Optional.ofNullable(blocks.next())).orElse(null);
    }

    @Override
    public List<ValueSummary> summarise(Track track, Progress progress) {
        return naming(() -> reader.summarise(track, progress));
    }

    @Override
    public void close() {
        reader.close();
    }

    private <T> T naming(Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException | UncheckedIOException | RecordingException e) {
            throw new RecordingException("Cannot read " + file + ": " + Causes.of(e), e);
        }
    }
}
