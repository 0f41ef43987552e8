package org.tsutae.syllables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tsutae.spelling.Keyboard;

class SyllableTest {
    @Test
    void theBuiltInOnesDifferFitTheirSlotsAndAreEquallyLoud() {
        List<Syllable> all = Keyboard.SOUNDS.stream().map(Syllable::builtIn).toList();
        assertThat(all).hasSize(15).allSatisfy(syllable -> {
            assertThat(syllable.millis()).isBetween(120, 360);
            assertThat(level(syllable.from(0).left())).isCloseTo(3277, within(30.0));
        });
        assertThat(all.stream().map(syllable -> syllable.from(0))).doesNotHaveDuplicates();
    }

    @Test
    void theFarEarHearsItLaterAndSofter() {
        Syllable.Stereo left = Syllable.builtIn("ka").from(-1);
        assertThat(level(left.right()) / level(left.left())).isCloseTo(0.25, within(0.01));
        assertThat(left.right().indexOf(Collections.max(left.right()))
                        - left.left().indexOf(Collections.max(left.left())))
                .isEqualTo(10);
        assertThat(Syllable.builtIn("ka").from(1).right()).isEqualTo(left.left());
    }

    @Test
    void aRecordingIsTrimmedToItsSyllable() {
        assertThat(Syllable.in(recording(200, 900)).orElseThrow().millis()).isBetween(195, 210);
        assertThat(Syllable.in(recording(900, 20_000)).orElseThrow().millis()).isEqualTo(360);
        assertThat(Syllable.in(recording(10, 20_000))).as("a click").isEmpty();
        assertThat(Syllable.in(recording(0, 0))).as("only noise").isEmpty();
    }

    @Property(seed = "1", tries = 200)
    void noShortRunOfBytesIsASyllable(@ForAll byte[] bytes) {
        assertThat(Syllable.in(bytes)).isEmpty();
    }

    private static byte[] recording(int millis, int size) {
        Random random = new Random(1);
        ByteBuffer bytes = ByteBuffer.allocate(4 * Syllable.RATE_HZ).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = -8000; bytes.hasRemaining(); i++) {
            bytes.putShort((short)
                    (500 + 10 * random.nextGaussian() + (i >= 0 && i < 16 * millis ? size * Math.sin(i / 5.0) : 0)));
        }
        return bytes.array();
    }

    private static double level(List<Integer> wave) {
        return Math.sqrt(wave.stream()
                .mapToDouble(value -> (double) value * value)
                .average()
                .orElseThrow());
    }
}
