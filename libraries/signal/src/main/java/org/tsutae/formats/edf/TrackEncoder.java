package org.tsutae.formats.edf;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.SampleBlock;

/** Puts a track's samples into one record after another. */
final class TrackEncoder {
    private final BlockCursor blocks;
    private final DoubleConsumer times;
    private final Depth depth;
    private final int samplesPerRecord;
    private final int[] offsets;
    private final double[] zeros;
    private final double[] steps;
    private @Nullable SampleBlock block;
    private int row;

    /**
     * Reads from the blocks as it goes.
     *
     * @param places of the track's channels among the header's signals
     * @param times hears the time of each sample
     */
    TrackEncoder(BlockCursor blocks, EdfHeader header, int[] places, DoubleConsumer times) {
        this.blocks = blocks;
        this.times = times;
        depth = header.depth();
        List<Signal> signals =
                Arrays.stream(places).mapToObj(header.signals()::get).toList();
        int[] all = header.offsets();
        offsets = Arrays.stream(places).map(place -> all[place]).toArray();
        samplesPerRecord = signals.get(0).samplesPerRecord();
        zeros = signals.stream().mapToDouble(Signal::zero).toArray();
        steps = signals.stream().mapToDouble(Signal::step).toArray();
    }

    /** The padding repeats the last sample, which disturbs other programs' filters least, or else is missing. */
    void encode(byte[] record, int padding, boolean repeat) {
        int count = samplesPerRecord - padding;
        for (int i = 0; i < count; i++, row++) {
            SampleBlock current = current();
            times.accept(current.timeSeconds(row));
            for (int channel = 0; channel < offsets.length; channel++) {
                depth.write(record, offsets[channel] + i * depth.bytes, digital(channel, current.value(channel, row)));
            }
        }
        for (int offset : offsets) {
            int filler = repeat ? depth.read(record, offset + (count - 1) * depth.bytes) : depth.min();
            for (int i = count; i < samplesPerRecord; i++) {
                depth.write(record, offset + i * depth.bytes, filler);
            }
        }
    }

    private SampleBlock current() {
        if (block == null || row == block.count()) {
            block = blocks.next();
            row = 0;
        }
        if (block == null) {
            throw FileBytes.changed();
        }
        return block;
    }

    private int digital(int channel, double value) {
        if (!Double.isFinite(value)) {
            return depth.min();
        }
        return Math.max(depth.min() + 1, Math.min(depth.max(), (int)
                Math.rint((value - zeros[channel]) / steps[channel])));
    }
}
