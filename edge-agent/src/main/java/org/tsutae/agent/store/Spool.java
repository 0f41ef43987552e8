package org.tsutae.agent.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.StreamInfo;

/** A chunk of samples that grows on disk. A power cut costs about its last second. */
public final class Spool implements AutoCloseable {
    private static final long FLUSH_EVERY_NANOS = 1_000_000_000;

    private final Path file;
    private @Nullable FileChannel channel;
    private long flushedAtNanos;
    private int frames;

    public Spool(Path file) {
        this.file = file;
    }

    public void append(StreamInfo info, double timeSeconds, double[] values) {
        try {
            if (channel == null) {
                Files.createDirectories(file.getParent());
                channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                write(channel, SampleChunk.header(info));
            }
            write(channel, SampleChunk.frame(timeSeconds, values));
            frames++;
            if (flushedAtNanos == 0 || System.nanoTime() - flushedAtNanos > FLUSH_EVERY_NANOS) {
                channel.force(false);
                flushedAtNanos = System.nanoTime();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot record samples: " + e.getMessage(), e);
        }
    }

    public int frames() {
        return frames;
    }

    /** Its whole frames as a chunk, whether this run or an interrupted one wrote them. */
    public Optional<byte[]> chunk() {
        try {
            byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
            int whole = SampleChunk.wholeLength(bytes);
            return whole == 0 ? Optional.empty() : Optional.of(Arrays.copyOf(bytes, whole));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the samples back: " + e.getMessage(), e);
        }
    }

    /** Only once the log names the chunk. */
    public void clear() {
        close();
        frames = 0;
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + file, e);
        }
    }

    @Override
    public void close() {
        FileChannel open = channel;
        channel = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot close " + file, e);
        }
    }

    private static void write(FileChannel channel, byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            channel.write(buffer);
        }
    }
}
