package org.tsutae.formats.chunks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.StreamInfo;

/** One chunk, of which only the header and the first time have been read. */
record ChunkFile(Path path, StreamInfo stream, int headerBytes, long frames, boolean torn, double firstSeconds) {
    /** More than any header takes. */
    private static final int MAX_HEADER_BYTES = 8 << 20;

    private static final int USUAL_HEADER_BYTES = 1 << 14;

    static ChunkFile of(Path path) throws IOException {
        try (var file = new FileBytes(path)) {
            StreamInfo stream = SampleChunk.stream(file.upTo(0, USUAL_HEADER_BYTES))
                    .or(() -> SampleChunk.stream(file.upTo(0, MAX_HEADER_BYTES)))
                    .orElseThrow(() -> new RecordingException("the sample chunk is cut short within its header"));
            int headerBytes = SampleChunk.header(stream).length;
            long rest = file.size() - headerBytes;
            int frameBytes = SampleChunk.frameLength(stream);
            double first = rest < frameBytes
                    ? Double.NaN
                    : file.read(headerBytes, Double.BYTES)
                            .order(ByteOrder.BIG_ENDIAN)
                            .getDouble();
            return new ChunkFile(path, stream, headerBytes, rest / frameBytes, rest % frameBytes != 0, first);
        }
    }

    /** The file is open only meanwhile, since a folder may hold more chunks than a process may have open. */
    DoubleBuffer read(long firstFrame, int count) {
        int frameBytes = SampleChunk.frameLength(stream);
        try (var file = new FileBytes(path)) {
            return file.read(headerBytes + firstFrame * frameBytes, count * frameBytes)
                    .order(ByteOrder.BIG_ENDIAN)
                    .asDoubleBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
