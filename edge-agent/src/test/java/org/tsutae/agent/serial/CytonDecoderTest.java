package org.tsutae.agent.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.device.Reading;

class CytonDecoderTest {
    @Test
    void scalesSignedCountsAsOpenBciDocuments() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(packet(255, 1, -1, 0x7FFFFF, -0x800000, 0x010203, 0, 0, 0));
        bytes.writeBytes(packet(0, new int[8]));

        List<Reading> read = new CytonDecoder(false).decode(bytes.toByteArray());

        assertThat(read).extracting(Reading::lostBefore).containsExactly(0, 0);
        assertThat(read.get(0).values()[0]).isCloseTo(0.02235, within(1e-5));
        assertThat(read.get(0).values())
                .containsExactly(new double[] {0.02, -0.02, 187_500, -187_500.02, 1476.36, 0, 0, 0}, within(0.01));
    }

    @Test
    void joinsTheDaisysPacketsAndCountsWhatIsLost() {
        CytonDecoder decoder = new CytonDecoder(true);
        List<Reading> read = IntStream.of(252, 253, 254, 255, 0, 0, 1, 3, 4, 6, 7, 8)
                .mapToObj(counter -> packet(counter, counter, 0, 0, 0, 0, 0, 0, 0))
                .flatMap(packet -> decoder.decode(packet).stream())
                .toList();

        assertThat(decoder.layout().rateHz()).isEqualTo(125);
        assertThat(read)
                .extracting(sample -> count(sample, 0) + "+" + count(sample, 8) + " after " + sample.lostBefore())
                .containsExactly("253+254 after 0", "255+0 after 0", "3+4 after 1", "7+8 after 1");
    }

    @Property(tries = 300, seed = "4")
    void afterDamageItFindsItsStepAgainAndShowsTheLoss(@ForAll long seed) {
        Random random = new Random(seed);
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        for (int i = 0; i < 300; i++) {
            int[] counts = random.ints(8, -0x800000, 0x800000).toArray();
            counts[7] = i;
            sent.writeBytes(packet(i, counts));
        }
        byte[] whole = sent.toByteArray();
        int cutFrom = random.nextInt(33 * 50, 33 * 200);
        int cutTo = cutFrom + random.nextInt(33, 200);
        byte[] bytes = ByteBuffer.allocate(whole.length - (cutTo - cutFrom))
                .put(whole, 0, cutFrom)
                .put(whole, cutTo, whole.length - cutTo)
                .array();

        CytonDecoder decoder = new CytonDecoder(false);
        List<Reading> read = new ArrayList<>();
        for (int at = random.nextInt(33), end; at < bytes.length; at = end) {
            end = Math.min(bytes.length, at + random.nextInt(1, 100));
            read.addAll(decoder.decode(Arrays.copyOfRange(bytes, at, end)));
        }

        assertThat(read).hasSizeGreaterThan(288).anyMatch(sample -> sample.lostBefore() > 0);
        assertThat(count(read.get(read.size() - 1), 7)).isEqualTo(299);
        // A packet has no checksum, so the one that was cut may pass, but only beside a gap.
        for (int i = 1; i < read.size() - 1; i++) {
            if (read.get(i).lostBefore()
                            + read.get(i + 1).lostBefore()
                            + read.get(i - 1).lostBefore()
                    == 0) {
                assertThat(count(read.get(i), 7)).isEqualTo(count(read.get(i - 1), 7) + 1);
            }
        }
    }

    private static long count(Reading sample, int channel) {
        return Math.round(sample.values()[channel] * 24 * 0x7FFFFF / 4.5e6);
    }

    private static byte[] packet(int counter, int... counts) {
        ByteBuffer packet = ByteBuffer.allocate(33).put((byte) 0xA0).put((byte) counter);
        for (int count : counts) {
            packet.put((byte) (count >> 16)).putShort((short) count);
        }
        return packet.put(32, (byte) (0xC0 + counter % 7)).array();
    }
}
