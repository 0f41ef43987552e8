package org.tsutae.formats.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.tsutae.recording.RecordingException;

/** A file that is read at any position, so that cursors need no handles of their own. */
public final class FileBytes implements AutoCloseable {
    private final FileChannel channel;
    private final long size;

    public FileBytes(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    /** When it was opened: what a recorder appends later is not seen. */
    public long size() {
        return size;
    }

    public FileChannel channel() {
        return channel;
    }

    /** Fewer where the file ends. */
    public byte[] upTo(long position, int length) {
        return read(position, (int) Math.max(0, Math.min(length, size - position)))
                .array();
    }

    /** Little-endian. Nothing is allocated for a length that the file does not have. */
    public ByteBuffer read(long position, int length) {
        if (length > 0 && position + length > size) {
            throw new RecordingException(
                    "the file is cut short: it has " + size + " of at least " + (position + length) + " bytes");
        }
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw changed();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip();
    }

    public static RecordingException changed() {
        return new RecordingException("the file changed while it was being read");
    }

    /** From the first byte. It needs no closing. */
    public InputStream stream(DoubleConsumer shareRead) {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (position == size) {
                    return -1;
                }
                int count =
                        channel.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, size - position)), position);
                if (count < 0) {
                    throw changed();
                }
                position += count;
                shareRead.accept((double) position / size);
                return count;
            }
        };
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
