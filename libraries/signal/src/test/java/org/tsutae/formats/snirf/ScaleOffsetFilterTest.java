package org.tsutae.formats.snirf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.tsutae.recording.RecordingException;

/** The packed bytes and parameters are what h5py 3.7 wrote for these numbers. The fourth is the fill value in two. */
class ScaleOffsetFilterTest {
    private static final int[] DOUBLES = {0, 2, 5, 1, 8, 0, 0, 1, 0, 0};

    @Test
    void unpacksDoublesFloatsAndIntegers() {
        double[] doubles = new double[5];
        float[] floats = new float[5];
        short[] shorts = new short[5];

        decode("0900000008000000000000f4bf0000000000000000002bfe9ffa28", DOUBLES)
                .asDoubleBuffer()
                .get(doubles);
        decode("09000000080000a0bf000000000000000000000000002bfe9ffa28", 0, 2, 5, 1, 4, 0, 0, 1, 1088421888, 0)
                .asFloatBuffer()
                .get(floats);
        decode("0700000008fbffffffffffffff000000000000000001a7f8c100", 2, 0, 5, 0, 2, 1, 0, 1, 0, 0)
                .asShortBuffer()
                .get(shorts);

        assertThat(doubles).containsExactly(-1.25, 0.5, 3.75, 0, 2);
        assertThat(floats).containsExactly(-1.25f, 0.5f, 3.75f, 7, 2);
        assertThat(shorts).containsExactly(-5, 100, 0, 7, 3);
    }

    @Test
    void refusesABlockTooShortForItsCount() {
        assertThatThrownBy(() -> decode("0900000008000000000000f4bf0000000000000000002b", DOUBLES))
                .isInstanceOf(RecordingException.class)
                .hasMessageContaining("damaged");
    }

    private static ByteBuffer decode(String packed, int... parameters) {
        return ByteBuffer.wrap(new ScaleOffsetFilter().decode(HexFormat.of().parseHex(packed), parameters))
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
