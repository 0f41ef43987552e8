package org.tsutae.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tsutae.formats.Reads.times;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;

class RoundTripPropertiesTest {
    @Property(tries = 200, seed = "1")
    void whatIsWrittenIsReadBack(@ForAll("recordings") MadeRecording source, @ForAll Conversion.Format format)
            throws IOException {
        Path file = Files.createTempFile("round-trip", "." + format);
        Recording back;
        try {
            source.writeTo(file);
            back = Recordings.read(file);
        } finally {
            Files.delete(file);
        }

        double step = 1 / source.contents().tracks().get(0).rateHz();
        assertThat(back.warnings()).isEmpty();
        assertThat(back.channels())
                .extracting(RecordedChannel::name)
                .isEqualTo(source.contents().channels().stream()
                        .map(ListedChannel::name)
                        .toList());
        for (int i = 0; i < source.values().length; i++) {
            double[] expected = source.values()[i];
            assertThat(values(back.channels().get(i))).containsExactly(expected, within(allowance(expected, format)));
            assertThat(times(back.channels().get(i))).containsExactly(source.times(), within(step / 20));
        }
        List<Recording.Event> events = source.contents().events();
        assertThat(back.events()).hasSameSizeAs(events);
        assertThat(onsetsInSamples(back.events(), step))
                .containsExactlyInAnyOrderElementsOf(onsetsInSamples(events, step));
    }

    private static List<String> onsetsInSamples(List<Recording.Event> events, double step) {
        return events.stream()
                .map(event -> event.label() + " at " + Math.round(100 * event.onsetSeconds() / step))
                .toList();
    }

    /** Half a step of a range that the header's few digits may have made wider than the values'. */
    private static double allowance(double[] values, Conversion.Format format) {
        double size = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(1);
        return switch (format) {
            case SNIRF, CSV -> 0;
            case EDF -> size * 8 / 0x1p16 + (size == 0 ? 1e-4 : 0);
            case BDF -> size * 8 / 0x1p24 + (size == 0 ? 1e-6 : 0);
        };
    }

    @Provide
    Arbitrary<MadeRecording> recordings() {
        Arbitrary<String> labels = Arbitraries.oneOf(
                Arbitraries.of("0", "1", "1.0", "-1", "+2", "NaN", "a \"b\", c", "#x", "😀"),
                Arbitraries.strings().withChars("ab01.,;'\"=-はい").ofMinLength(1).ofMaxLength(6));
        return Combinators.combine(
                        Arbitraries.of(0.5, 7.8125, 10.0, 20.0330758, 100 / 3.0, 256.0, 2048.0),
                        Arbitraries.integers().between(2, 150),
                        Arbitraries.of("S1_D1 850", "Fp1", "760", "a,b;\"c\"", "-x")
                                .list()
                                .uniqueElements()
                                .ofMinSize(1),
                        labels.list().ofMaxSize(12),
                        Arbitraries.longs())
                .as(RoundTripPropertiesTest::recording);
    }

    private static MadeRecording recording(
            double rateHz, int count, List<String> names, List<String> labels, long seed) {
        var random = new SplittableRandom(seed);
        double[][] values = names.stream().map(name -> channel(count, random)).toArray(double[][]::new);
        return MadeRecording.of(rateHz, names, values)
                .with(labels.stream()
                        .map(label -> new Recording.Event(label, random.nextInt(count) / rateHz))
                        .toArray(Recording.Event[]::new));
    }

    /** Of any size, with or without an offset; sometimes flat, and sometimes with missing values. */
    private static double[] channel(int count, SplittableRandom random) {
        double size = Math.pow(10, random.nextInt(-18, 13));
        double offset = random.nextInt(-1, 2) * 100 * size;
        double swing = random.nextInt(6) == 0 ? 0 : size;
        double missing = List.of(0.0, 0.0, 0.1, 1.0).get(random.nextInt(4));
        return DoubleStream.generate(
                        () -> random.nextDouble() < missing ? Double.NaN : offset + swing * random.nextGaussian())
                .limit(count)
                .toArray();
    }
}
