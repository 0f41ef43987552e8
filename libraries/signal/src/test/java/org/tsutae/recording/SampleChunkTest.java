package org.tsutae.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleChunkTest {
    private static final StreamInfo INFO = new StreamInfo(
            List.of(new ChannelInfo("左", "V", 5), new ChannelInfo("right", "", Double.POSITIVE_INFINITY)), 7.8125);
    private static final int FRAME_BYTES = 24;

    @Property(seed = "1", tries = 50)
    void anyValuesComeBack(@ForAll long seed, @ForAll @IntRange(min = 0, max = 100) int count) {
        Samples samples = samples(seed, count);

        assertThat(SampleChunk.decode(SampleChunk.encode(samples))).isEqualTo(samples);
    }

    @Test
    void versionOneNeverChanges() {
        byte[] stored = HexFormat.of()
                .parseHex("54535257" + "0001" + "4024000000000000" + "0001" + "00014c" + "000156" + "4014000000000000"
                        + "3fe0000000000000" + "4000000000000000");
        Samples samples = Samples.builder(new StreamInfo(List.of(new ChannelInfo("L", "V", 5)), 10))
                .add(0.5, new double[] {2})
                .build();

        assertThat(SampleChunk.encode(samples)).isEqualTo(stored);
        assertThat(SampleChunk.decode(stored)).isEqualTo(samples);
    }

    @Test
    void aFileGrownFrameByFrameEqualsOneWrittenAtOnce() {
        Samples samples = samples(1, 5);
        var file = new ByteArrayOutputStream();
        file.writeBytes(SampleChunk.header(INFO));
        for (int i = 0; i < samples.count(); i++) {
            file.writeBytes(
                    SampleChunk.frame(samples.timeSeconds(i), new double[] {samples.value(0, i), samples.value(1, i)}));
        }

        assertThat(file.toByteArray()).isEqualTo(SampleChunk.encode(samples));
    }

    @Test
    void aCutAtAnyByteKeepsEveryWholeFrame() {
        Samples samples = samples(2, 4);
        byte[] whole = SampleChunk.encode(samples);
        int header = SampleChunk.header(INFO).length;

        for (int length = 0; length <= whole.length; length++) {
            byte[] torn = Arrays.copyOf(whole, length);
            int frames = Math.max(0, length - header) / FRAME_BYTES;
            assertThat(SampleChunk.wholeLength(torn)).isEqualTo(frames == 0 ? 0 : header + frames * FRAME_BYTES);
            if (length >= header) {
                assertThat(SampleChunk.decode(torn)).isEqualTo(samples.slice(0, frames));
            } else {
                assertThatThrownBy(() -> SampleChunk.decode(torn)).hasMessageContaining("no whole header");
            }
        }
        assertThat(SampleChunk.wholeLength(new byte[4096])).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 88, not a sample chunk",
        "5, 2, version 2",
        "6, -1, rate",
        "14, 127, the limit is 4096",
        "18, -1, damaged"
    })
    void namesWhatIsWrongWithAHeader(int at, byte value, String cause) {
        byte[] chunk = SampleChunk.encode(samples(3, 2));
        chunk[at] = value;

        assertThatThrownBy(() -> SampleChunk.decode(chunk))
                .isInstanceOf(RecordingException.class)
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> SampleChunk.wholeLength(chunk)).hasMessageContaining(cause);
    }

    @Property(seed = "2", tries = 300)
    void aDamagedByteIsReadOrRefusedInOneLine(@ForAll @IntRange(min = 0, max = 60) int at, @ForAll byte value) {
        byte[] chunk = SampleChunk.encode(samples(4, 3));
        chunk[at] = value;
        try {
            assertThat(SampleChunk.decode(chunk).count()).isLessThanOrEqualTo(chunk.length / 16);
        } catch (RecordingException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
        }
    }

    @Test
    void refusesAChunkPastTheLimit() {
        assertThatThrownBy(() -> SampleChunk.decode(new byte[SampleChunk.MAX_BYTES + 1]))
                .hasMessageContaining("at most");
    }

    @Test
    void slicesJoinToTheWholeButOtherStreamsDoNot() {
        Samples samples = samples(5, 10);
        Samples other = Samples.builder(new StreamInfo(INFO.channels(), 10)).build();

        assertThat(Samples.concat(List.of(samples.slice(0, 3), samples.slice(3, 0), samples.slice(3, 7))))
                .isEqualTo(samples);
        assertThatThrownBy(() -> Samples.concat(List.of(samples, other))).hasMessageContaining("different");
        assertThatThrownBy(() -> samples.value(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> Samples.builder(INFO).add(0, new double[3])).hasMessageContaining("2 values");
    }

    private static Samples samples(long seed, int count) {
        Random random = new Random(seed);
        Samples.Builder samples = Samples.builder(INFO);
        for (int i = 0; i < count; i++) {
            samples.add(
                    random.nextDouble(),
                    new double[] {Double.longBitsToDouble(random.nextLong()), i % 3 == 0 ? Double.NaN : i});
        }
        return samples.build();
    }
}
