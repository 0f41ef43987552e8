package org.tsutae.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable frames, each a time and one value for every channel. Bad times and values are kept as they came. */
public final class Samples {
    private final StreamInfo info;
    private final int width;
    /** Frame after frame: the time, then the values. */
    private final double[] frames;

    private Samples(StreamInfo info, double[] frames) {
        this.info = info;
        this.width = info.channels().size() + 1;
        this.frames = frames;
    }

    public static Builder builder(StreamInfo info) {
        return new Builder(info);
    }

    /** Joins one or more parts of the same stream. */
    public static Samples concat(List<Samples> parts) {
        if (parts.isEmpty()) {
            throw new RecordingException("There are no samples to join");
        }
        StreamInfo info = parts.get(0).info;
        int length = 0;
        for (Samples part : parts) {
            if (!part.info.equals(info)) {
                throw new RecordingException("Samples with different channels or rates cannot be joined");
            }
            length = Math.addExact(length, part.frames.length);
        }
        double[] frames = new double[length];
        int at = 0;
        for (Samples part : parts) {
            System.arraycopy(part.frames, 0, frames, at, part.frames.length);
            at += part.frames.length;
        }
        return new Samples(info, frames);
    }

    public StreamInfo info() {
        return info;
    }

    public int count() {
        return frames.length / width;
    }

    public double timeSeconds(int index) {
        return frames[Objects.checkIndex(index, count()) * width];
    }

    public double value(int channel, int index) {
        return frames[Objects.checkIndex(index, count()) * width + 1 + Objects.checkIndex(channel, width - 1)];
    }

    /** A copy of one channel's values. */
    public double[] channel(int channel) {
        int offset = 1 + Objects.checkIndex(channel, width - 1);
        double[] values = new double[count()];
        Arrays.setAll(values, i -> frames[i * width + offset]);
        return values;
    }

    public Samples slice(int from, int count) {
        Objects.checkFromIndexSize(from, count, count());
        return new Samples(info, Arrays.copyOfRange(frames, from * width, (from + count) * width));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples that && info.equals(that.info) && Arrays.equals(frames, that.frames);
    }

    @Override
    public int hashCode() {
        return 31 * info.hashCode() + Arrays.hashCode(frames);
    }

    @Override
    public String toString() {
        return count() + " frames of " + info;
    }

    /** Collects frames. It may go on after {@link #build()}, and is not safe for several threads. */
    public static final class Builder {
        private final StreamInfo info;
        private final int width;
        private double[] frames = new double[0];
        private int length;

        private Builder(StreamInfo info) {
            this.info = info;
            this.width = info.channels().size() + 1;
        }

        public Builder add(double timeSeconds, double[] values) {
            if (values.length != width - 1) {
                throw new RecordingException("A frame needs " + (width - 1) + " values, not " + values.length);
            }
            if (length + width > frames.length) {
                frames = Arrays.copyOf(frames, Math.multiplyExact(2, length + width));
            }
            frames[length] = timeSeconds;
            System.arraycopy(values, 0, frames, length + 1, values.length);
            length += width;
            return this;
        }

        public int count() {
            return length / width;
        }

        public Samples build() {
            return new Samples(info, Arrays.copyOf(frames, length));
        }
    }
}
