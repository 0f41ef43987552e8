package org.tsutae.syllables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One spoken syllable, trimmed and levelled so that none starts later or sounds louder than another. */
public final class Syllable {
    public static final int RATE_HZ = 16_000;

    /** It ends before the next begins. */
    public static final int MOST_MILLIS = 360;

    private static final int FEWEST_MILLIS = 60;
    private static final int FRAME = RATE_HZ / 200;

    /** Low enough to keep the hiss of an s or an h. */
    private static final double SILENT_SHARE = 0.04;

    /** As long as the hush within "ka" or "ta" can be. */
    private static final int LONGEST_HUSH_FRAMES = 10;

    private static final double QUIETEST = 0.003;
    private static final double LEVEL = 0.1;

    /** Sound takes this long to cross half a head. */
    private static final double HEAD_SECONDS = 0.0875 / 343;

    private static final double FAR_EAR_DECIBELS = -12;

    private final double[] wave;

    private Syllable(double[] wave) {
        this.wave = wave;
    }

    /** Each ear's 16-bit samples. */
    public record Stereo(List<Integer> left, List<Integer> right) {}

    /**
     * The loudest utterance in little-endian 16-bit samples at {@link #RATE_HZ}.
     *
     * @return empty if nothing as long as a syllable stands out from the noise
     */
    public static Optional<Syllable> in(byte[] recording) {
        ShortBuffer samples =
                ByteBuffer.wrap(recording).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        double[] all = IntStream.range(0, samples.limit())
                .mapToDouble(i -> samples.get(i) / 32768.0)
                .toArray();
        double offset = Arrays.stream(all).average().orElse(0);
        Arrays.setAll(all, i -> all[i] - offset);
        double[] levels = IntStream.range(0, all.length / FRAME)
                .mapToDouble(frame -> level(Arrays.copyOfRange(all, frame * FRAME, (frame + 1) * FRAME)))
                .toArray();
        int peak = IntStream.range(0, levels.length)
                .reduce((a, b) -> levels[b] > levels[a] ? b : a)
                .orElse(-1);
        if (peak < 0 || levels[peak] < QUIETEST) {
            return Optional.empty();
        }
        double noise = Arrays.stream(levels).sorted().toArray()[levels.length / 10];
        double silence = Math.max(SILENT_SHARE * levels[peak], 3 * noise);
        int from = edge(levels, peak, -1, silence) * FRAME;
        int to = Math.min((edge(levels, peak, 1, silence) + 1) * FRAME, from + MOST_MILLIS * RATE_HZ / 1000);
        return to - from < FEWEST_MILLIS * RATE_HZ / 1000
                ? Optional.empty()
                : Optional.of(new Syllable(levelled(Arrays.copyOfRange(all, from, to))));
    }

    /** In a synthetic voice. */
    public static Syllable builtIn(String sound) {
        try (InputStream file = Syllable.class.getResourceAsStream(sound + ".pcm")) {
            if (file == null) {
                throw new IllegalStateException("The syllable " + sound + " is missing: build again with Maven.");
            }
            return in(file.readAllBytes()).orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the syllable " + sound, e);
        }
    }

    public int millis() {
        return wave.length * 1000 / RATE_HZ;
    }

    /**
     * As earphones must play it to seem to come from the side: later, by Woodworth's formula, and softer in the far ear.
     *
     * @param side from −1 at the left ear to 1 at the right
     */
    public Stereo from(double side) {
        double angle = Math.abs(side) * Math.PI / 2;
        int delay = (int) Math.round(HEAD_SECONDS * (angle + Math.sin(angle)) * RATE_HZ);
        double softer = Math.pow(10, FAR_EAR_DECIBELS * Math.abs(side) / 20);
        double gain = Math.sqrt(2 / (1 + softer * softer));
        List<Integer> near = ear(gain, 0, wave.length + delay);
        List<Integer> far = ear(gain * softer, delay, wave.length + delay);
        return side < 0 ? new Stereo(near, far) : new Stereo(far, near);
    }

    private List<Integer> ear(double gain, int delay, int length) {
        return IntStream.range(-delay, length - delay)
                .mapToDouble(i -> i < 0 || i >= wave.length ? 0 : gain * wave[i])
                .mapToObj(value -> (int) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, value))))
                .toList();
    }

    private static int edge(double[] levels, int peak, int step, double silence) {
        int edge = peak;
        for (int i = peak; i >= 0 && i < levels.length && Math.abs(i - edge) <= LONGEST_HUSH_FRAMES; i += step) {
            edge = levels[i] > silence ? i : edge;
        }
        return edge;
    }

    /** With a ramp at each end, which would otherwise click. */
    private static double[] levelled(double[] wave) {
        Arrays.setAll(wave, i -> wave[i] * Math.min(1, Math.min(2.0 * i, (wave.length - 1 - i) / 3.0) / FRAME));
        double gain = LEVEL / level(wave);
        return Arrays.stream(wave).map(value -> gain * value).toArray();
    }

    private static double level(double[] wave) {
        return Math.sqrt(
                Arrays.stream(wave).map(value -> value * value).average().orElse(0));
    }
}
