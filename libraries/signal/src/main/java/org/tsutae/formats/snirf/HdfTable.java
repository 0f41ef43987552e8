package org.tsutae.formats.snirf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;

/** A dataset of numbers, of any length, whose rows are read a few at a time. */
final class HdfTable {
    /** Compressed chunks are unpacked whole, so as many rows as fit in this are kept from each unpacking. */
    private static final int MAX_BAND_VALUES = 2 << 20;

    private final DatasetBase dataset;
    private final int rows;
    private final int width;

    HdfTable(DatasetBase dataset) {
        this.dataset = dataset;
        int[] shape = dataset.getDimensions();
        if (shape.length == 0 || shape.length > 2) {
            throw new RecordingException(dataset.getPath() + " should hold numbers in rows");
        }
        rows = shape[0];
        width = shape.length == 1 ? 1 : shape[1];
    }

    int rows() {
        return rows;
    }

    int width() {
        return width;
    }

    long size() {
        return (long) rows * width;
    }

    /** Reads the numbers in order, row after row. */
    final class Cursor {
        private double[] band = new double[0];
        private int used;
        private long done;

        double[] take(int count) {
            double[] taken = new double[count];
            for (int filled = 0; filled < count; ) {
                if (used == band.length) {
                    band = bandAt(done);
                    done += band.length;
                    used = 0;
                }
                int part = Math.min(count - filled, band.length - used);
                System.arraycopy(band, used, taken, filled, part);
                used += part;
                filled += part;
            }
            return taken;
        }
    }

    private double[] bandAt(long first) {
        HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
        int count;
        ByteBuffer bytes;
        if (dataset instanceof ContiguousDataset contiguous) {
            // jHDF's own slices take a call to the system for each row.
            count = (int) Math.min(SampleBlock.usualCount(1), size() - first);
            int size = dataset.getDataType().getSize();
            bytes = storage.readBufferFromAddress(contiguous.getDataAddress() + first * size, count * size);
        } else if (dataset instanceof ChunkedDataset chunked) {
            long row = first / width;
            int chunkRows = chunked.getChunkDimensions()[0];
            int wanted = Math.max(1, SampleBlock.usualCount(width) / chunkRows) * chunkRows;
            int height = (int) Math.min(Math.min(wanted, Math.max(1, MAX_BAND_VALUES / width)), rows - row);
            count = height * width;
            bytes = dataset.getDimensions().length == 1
                    ? dataset.getSliceDataBuffer(new long[] {row}, new int[] {height})
                    : dataset.getSliceDataBuffer(new long[] {row, 0}, new int[] {height, width});
        } else {
            return HdfGroup.asNumbers(dataset.getDataFlat(), dataset.getPath());
        }
        return HdfGroup.asNumbers(
                DatasetReader.readDataset(dataset.getDataType(), bytes, count, storage), dataset.getPath());
    }
}
