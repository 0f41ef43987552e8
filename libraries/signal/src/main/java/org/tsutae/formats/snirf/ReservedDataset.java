package org.tsutae.formats.snirf;

import io.jhdf.ObjectHeader;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.WritableGroup;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.tsutae.formats.bytes.Sink;

/** A dataset of doubles for which jHDF only leaves room, since it can write nothing that is not in memory whole. */
final class ReservedDataset extends WritableDatasetImpl {
    private long[] shape;
    private long headerAt;
    private long dataAt;

    ReservedDataset(WritableGroup parent, String name, long... shape) {
        super(shape.length == 1 ? new double[1] : new double[1][1], name, parent);
        this.shape = shape;
    }

    @Override
    public long write(HdfFileChannel file, long position) {
        headerAt = position;
        dataAt = position + header().limit();
        file.write(header(), position);
        return dataAt + bytes();
    }

    /** Once jHDF has written the rest of the file. */
    void fill(Sink file, long firstValue, double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(values);
        file.write(dataAt + firstValue * Double.BYTES, bytes);
    }

    /** Leaves a vector with only these values, which must be no more than it had. */
    void replace(Sink file, double... values) {
        shape = new long[] {values.length};
        file.write(headerAt, header());
        fill(file, 0, values);
    }

    private long bytes() {
        return Arrays.stream(shape).reduce(Double.BYTES, Math::multiplyExact);
    }

    private ByteBuffer header() {
        return new ObjectHeader.ObjectHeaderV2(
                        headerAt,
                        List.of(
                                DataTypeMessage.create(getDataType()),
                                DataSpaceMessage.create(
                                        DataSpace.modifyDimensions(DataSpace.fromObject(getData()), shape)),
                                FillValueMessage.NO_FILL,
                                DataLayoutMessage.ContiguousDataLayoutMessage.create(dataAt, bytes())))
                .toBuffer();
    }
}
