package org.tsutae.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.tsutae.formats.bci2000.DatFixture;
import org.tsutae.formats.edf.EdfFixture;
import org.tsutae.formats.table.HitachiTest;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Track;

/** Whatever is done to a file, reading it ends, with a recording or with a refusal in one line. */
class DamagePropertiesTest {
    private static final byte[] TELLING = "\0\n\"-+.,;:09eE% \u0014\u007f\u00ff\u0080".getBytes(ISO_8859_1);
    private static final Map<Specimen, byte[]> WHOLE = new HashMap<>();

    enum Specimen {
        SNIRF,
        EDF,
        BDF,
        CSV,
        EDF_WITH_GAP,
        BCI2000,
        HITACHI,
        CHUNK
    }

    @Property(tries = 250, seed = "2", shrinking = ShrinkingMode.OFF)
    void aCutFileGivesAPrefixOfItsSamplesOrIsRefused(@ForAll Specimen specimen, @ForAll Random random)
            throws IOException {
        byte[] whole = whole(specimen);
        // Half of the cuts fall near the end, since most of a small file is its header.
        int length = whole.length - 1 - random.nextInt(random.nextBoolean() ? whole.length : 60);

        Optional<Recording> cut = read(Arrays.copyOf(whole, length));

        if (cut.isPresent()) {
            assertThat(Reads.values(read(whole).orElseThrow().channels().get(0)))
                    .startsWith(Reads.values(cut.get().channels().get(0)));
        }
    }

    @Property(tries = 750, seed = "3", shrinking = ShrinkingMode.OFF)
    void aCorruptedFileIsReadOrRefused(
            @ForAll Specimen specimen, @ForAll @IntRange(min = 1, max = 8) int faults, @ForAll Random random)
            throws IOException {
        byte[] bytes = whole(specimen).clone();
        for (int fault = 0; fault < faults; fault++) {
            int at = random.nextInt(bytes.length);
            byte value = random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
            Arrays.fill(bytes, at, Math.min(bytes.length, at + 1 + random.nextInt(2) * random.nextInt(8)), value);
        }

        read(bytes).ifPresent(recording -> {
            assertThat(recording.channels()).allMatch(channel -> channel.count() > 0 && channel.rateHz() > 0);
            assertThat(recording.events()).allMatch(event -> Double.isFinite(event.onsetSeconds()));
        });
    }

    private static Optional<Recording> read(byte[] bytes) throws IOException {
        Path file = Files.write(Files.createTempFile("damaged", ""), bytes);
        try {
            return Optional.of(Recordings.read(file));
        } catch (RecordingException refusal) {
            assertThat(refusal.getMessage())
                    .startsWith("Cannot read " + file + ": ")
                    .hasLineCount(1);
            return Optional.empty();
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] whole(Specimen specimen) throws IOException {
        if (!WHOLE.containsKey(specimen)) {
            MadeRecording made = MadeRecording.light(10, 12).with(new Recording.Event("はい", 0.5, 1));
            Track track = made.contents().tracks().get(0);
            WHOLE.put(
                    specimen,
                    switch (specimen) {
                        case SNIRF, EDF, BDF, CSV -> written(made, specimen);
                        case EDF_WITH_GAP -> EdfFixture.withGap().bytes();
                        case BCI2000 -> DatFixture.bytes("float32", header -> header);
                        case HITACHI -> HitachiTest.EXPORT.getBytes(UTF_8);
                        case CHUNK ->
                            SampleChunk.encode(made.blocks(track).next().toSamples(track.stream()));
                    });
            assertThat(read(WHOLE.get(specimen))).isPresent();
        }
        return WHOLE.get(specimen);
    }

    private static byte[] written(MadeRecording made, Specimen format) throws IOException {
        Path file = Files.createTempFile("specimen", "." + format);
        try {
            made.writeTo(file);
            return Files.readAllBytes(file);
        } finally {
            Files.delete(file);
        }
    }
}
