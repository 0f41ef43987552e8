package org.tsutae.formats.snirf;

import io.jhdf.filter.Filter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.tsutae.recording.RecordingException;

/**
 * HDF5's scale-offset packing, which NIRx's software uses and jHDF lacks. A chunk is a header with a bit width and a
 * minimum, then each value's distance from that minimum, in that many bits. Decimals are first multiplied by 10^scale.
 */
final class ScaleOffsetFilter implements Filter {
    private static final int HEADER_BYTES = 21;
    private static final int MINIMUM_AT = 5;
    private static final int MAX_CHUNK_BYTES = 400 << 20;

    // Places among the filter's parameters.
    private static final int SCALE = 1;
    private static final int COUNT = 2;
    private static final int IS_FLOAT = 3;
    private static final int SIZE = 4;
    private static final int IS_BIG_ENDIAN = 6;
    private static final int HAS_FILL = 7;
    private static final int FILL = 8;

    @Override
    public int getId() {
        return 6;
    }

    @Override
    public String getName() {
        return "scaleoffset";
    }

    @Override
    public byte[] decode(byte[] packed, int[] parameters) {
        int count = parameters[COUNT];
        int size = parameters[SIZE];
        ByteBuffer header = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        int width = header.getInt(0);
        if (parameters[IS_BIG_ENDIAN] != 0) {
            throw new RecordingException("it packs big-endian numbers by scale and offset, which cannot be read");
        } else if (width < 0
                || width > size * Byte.SIZE
                || (long) count * size > MAX_CHUNK_BYTES
                || (long) count * width > (packed.length - HEADER_BYTES) * (long) Byte.SIZE) {
            throw new RecordingException("a packed block of its numbers is damaged");
        } else if (width == size * Byte.SIZE) {
            return Arrays.copyOfRange(packed, HEADER_BYTES, HEADER_BYTES + count * size);
        }
        long minimum = header.getLong(MINIMUM_AT);
        byte[] values = new byte[count * size];
        for (int i = 0; i < count; i++) {
            long distance = bits(packed, HEADER_BYTES * Byte.SIZE + (long) i * width, width);
            long value = parameters[HAS_FILL] == 1 && distance == (1L << width) - 1
                    ? Integer.toUnsignedLong(parameters[FILL]) | (long) parameters[FILL + 1] << Integer.SIZE
                    : restore(distance, minimum, parameters);
            for (int b = 0; b < size; b++) {
                values[i * size + b] = (byte) (value >>> (Byte.SIZE * b));
            }
        }
        return values;
    }

    /** The minimum and the result are the bits of the dataset's own type. */
    private static long restore(long distance, long minimum, int[] parameters) {
        if (parameters[IS_FLOAT] == 0) {
            return minimum + distance;
        }
        double scaled = distance / Math.pow(10, parameters[SCALE]);
        return parameters[SIZE] == Float.BYTES
                ? Float.floatToRawIntBits((float) scaled + Float.intBitsToFloat((int) minimum))
                : Double.doubleToRawLongBits(scaled + Double.longBitsToDouble(minimum));
    }

    /** The most significant comes first. */
    private static long bits(byte[] packed, long first, int width) {
        long value = 0;
        for (long bit = first; bit < first + width; bit++) {
            value = value << 1 | (packed[(int) (bit / Byte.SIZE)] >> (7 - bit % Byte.SIZE) & 1);
        }
        return value;
    }
}
