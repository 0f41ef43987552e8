package org.tsutae.recording;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The append-only format of raw samples. All numbers are big-endian, and text is as {@link DataOutputStream#writeUTF}.
 *
 * <pre>
 * header   "TSRW", uint16 version, float64 rate in Hz, uint16 channels,
 *          then for each channel: text name, text unit, float64 full scale
 * frames   float64 time in seconds, a float64 for each channel; until the end of the file
 * </pre>
 *
 * The header holds no count, so a file can grow, and a frame torn by a power cut costs only itself.
 */
public final class SampleChunk {
    /** The largest chunk that is written or read: about three days of two channels at 10 Hz. */
    public static final int MAX_BYTES = 64 << 20;

    private static final int MAGIC = 0x54535257;
    private static final int VERSION = 1;

    private record Header(StreamInfo info, int length) {
        int wholeFrames(byte[] chunk) {
            return (chunk.length - length) / frameLength(info);
        }
    }

    private SampleChunk() {}

    public static byte[] header(StreamInfo info) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeInt(MAGIC);
            out.writeShort(VERSION);
            out.writeDouble(info.rateHz());
            out.writeShort(info.channels().size());
            for (ChannelInfo channel : info.channels()) {
                out.writeUTF(channel.name());
                out.writeUTF(channel.unit());
                out.writeDouble(channel.fullScale());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] frame(double timeSeconds, double[] values) {
        ByteBuffer frame = ByteBuffer.allocate(Double.BYTES * (1 + values.length));
        frame.asDoubleBuffer().put(timeSeconds).put(values);
        return frame.array();
    }

    public static byte[] encode(Samples samples) {
        byte[] header = header(samples.info());
        long length = header.length + (long) samples.count() * frameLength(samples.info());
        requireWithinLimit(length);
        ByteBuffer chunk = ByteBuffer.allocate((int) length).put(header);
        for (int i = 0; i < samples.count(); i++) {
            chunk.putDouble(samples.timeSeconds(i));
            for (int channel = 0; channel < samples.info().channels().size(); channel++) {
                chunk.putDouble(samples.value(channel, i));
            }
        }
        return chunk.array();
    }

    /**
     * Reads every whole frame, and ignores a torn one at the end.
     *
     * @throws RecordingException if the header is torn or is not that of a chunk
     */
    public static Samples decode(byte[] chunk) {
        Header header =
                readHeader(chunk).orElseThrow(() -> new RecordingException("The sample chunk has no whole header"));
        var numbers = ByteBuffer.wrap(chunk).position(header.length()).asDoubleBuffer();
        Samples.Builder samples = Samples.builder(header.info());
        double[] values = new double[header.info().channels().size()];
        for (int i = header.wholeFrames(chunk); i > 0; i--) {
            double timeSeconds = numbers.get();
            numbers.get(values);
            samples.add(timeSeconds, values);
        }
        return samples.build();
    }

    /**
     * The bytes of the header and all whole frames, or 0 if there is no whole frame.
     *
     * @throws RecordingException if the bytes are something else than a torn chunk, so that nobody discards them as one
     */
    public static int wholeLength(byte[] chunk) {
        return readHeader(chunk)
                .filter(header -> header.wholeFrames(chunk) > 0)
                .map(header -> header.length() + header.wholeFrames(chunk) * frameLength(header.info()))
                .orElse(0);
    }

    /** Whether the bytes begin as every chunk does. */
    public static boolean beginsChunk(byte[] beginning) {
        return beginning.length >= Integer.BYTES && ByteBuffer.wrap(beginning).getInt() == MAGIC;
    }

    /**
     * Reads only the header; empty if the bytes end within it.
     *
     * @throws RecordingException if it is not that of a chunk
     */
    public static Optional<StreamInfo> stream(byte[] beginning) {
        return readHeader(beginning).map(Header::info);
    }

    private static Optional<Header> readHeader(byte[] chunk) {
        requireWithinLimit(chunk.length);
        // After a power cut, some file systems show space that was never written as zeros.
        if (IntStream.range(0, chunk.length).allMatch(i -> chunk[i] == 0)) {
            return Optional.empty();
        }
        try (var in = new DataInputStream(new ByteArrayInputStream(chunk))) {
            if (in.readInt() != MAGIC) {
                throw new RecordingException("The data is not a sample chunk");
            }
            int version = in.readUnsignedShort();
            if (version != VERSION) {
                throw new RecordingException(
                        "The sample chunk has version " + version + "; this program reads version " + VERSION);
            }
            double rateHz = in.readDouble();
            int count = in.readUnsignedShort();
            if (count > StreamInfo.MAX_CHANNELS) {
                throw new RecordingException(
                        "The sample chunk has " + count + " channels; the limit is " + StreamInfo.MAX_CHANNELS);
            }
            List<ChannelInfo> channels = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                channels.add(new ChannelInfo(in.readUTF(), in.readUTF(), in.readDouble()));
            }
            return Optional.of(new Header(new StreamInfo(channels, rateHz), chunk.length - in.available()));
        } catch (EOFException torn) {
            return Optional.empty();
        } catch (IOException e) {
            throw new RecordingException("The sample chunk's header is damaged", e);
        }
    }

    /** In bytes. */
    public static int frameLength(StreamInfo info) {
        return Double.BYTES * (1 + info.channels().size());
    }

    private static void requireWithinLimit(long length) {
        if (length > MAX_BYTES) {
            throw new RecordingException("A sample chunk may have at most " + MAX_BYTES + " bytes, not " + length);
        }
    }
}
