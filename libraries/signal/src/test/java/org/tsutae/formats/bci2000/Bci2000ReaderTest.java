package org.tsutae.formats.bci2000;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tsutae.formats.Reads.assertRefused;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.Recording;

class Bci2000ReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"int16", "int32", "float32"})
    void readsMicrovoltsAndStimulusCodes(String format) throws IOException {
        Recording recording = Recordings.read(write(DatFixture.bytes(format, header -> header)));

        assertThat(values(recording.channel("C 3"))).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(values(recording.channel("Ch2"))).containsExactly(0, -2000, -4000, -6000, -8000, -10000);
        assertThat(recording.events())
                .containsExactly(
                        new Recording.Event("3", 0.002),
                        new Recording.Event("300", 0.008),
                        new Recording.Event("3", 0.01));
        assertThat(recording.start().orElseThrow()).hasToString("2009-03-05T11:56:24");
        assertThat(recording.warnings()).isEmpty();
    }

    @Test
    void anotherStateCanLabelTheStimuli() throws IOException {
        Path file = write(DatFixture.bytes("int16", header -> header));

        assertThat(Recordings.read(file, ReadOptions.DEFAULT.withLabelState("StimulusType"))
                        .events())
                .extracting(Recording.Event::label)
                .containsExactly("1", "0", "1");
        assertThatThrownBy(() -> Recordings.read(file, ReadOptions.DEFAULT.withLabelState("Absent")))
                .hasMessageEndingWith("no state 'Absent'");
    }

    @Test
    void aCutFileGivesItsWholeSamples() throws IOException {
        byte[] whole = DatFixture.bytes("int16", header -> header);

        Recording recording = Recordings.read(write(Arrays.copyOf(whole, whole.length - 1)));

        assertThat(recording.channel("C 3").count()).isEqualTo(5);
        assertThat(recording.warnings()).singleElement().asString().contains("cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "'#####', 2000000000, HeaderLen is 2000000000",
        "'#####', 8000000, cut short",
        "'#####', 300, does not end where",
        "SourceCh= 2, SourceCh= 999999999, the limit is 16384",
        "SourceCh= 2, SourceCh= 3, 2 entries for 3 channels",
        "FORMAT, float64, is not int16",
        "16 0 0 5, 16 0 2 5, outside the state vector",
        "0.5kHz, auto, SamplingRate 'auto'"
    })
    void namesWhatIsWrong(String good, String bad, String cause) throws IOException {
        assertRefused(write(DatFixture.bytes("int16", header -> header.replace(good, bad))), cause);
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("run"), bytes);
    }
}
