package org.tsutae.formats.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tsutae.formats.Reads.assertRefused;
import static org.tsutae.formats.Reads.times;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.formats.Recordings;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;

class EdfReaderTest {
    @TempDir
    Path folder;

    private final EdfFixture plain = new EdfFixture("").signal("Cz", 2).samples(1, -2, 3, -4);

    @Test
    void keepsGapsAndCountsFromTheFirstSample() throws IOException {
        Recording recording = read(EdfFixture.withGap());

        assertThat(times(recording.channel("Cz")))
                .containsExactly(0, .25, .5, .75, 1, 1.25, 1.5, 1.75, 10, 10.25, 10.5, 10.75);
        assertThat(times(recording.channel("Slow"))).containsExactly(0, 1, 10);
        assertThat(values(recording.channel("Slow"))).containsExactly(10, 20, 30);
        assertThat(recording.events())
                .containsExactly(
                        new Recording.Event("はい", 0.75, 2),
                        new Recording.Event("two", 0.75, 2),
                        new Recording.Event("late", 10));
        assertThat(recording.start().orElseThrow()).hasToString("2002-03-02T13:14:15.5");
        assertThat(recording.warnings()).singleElement().asString().contains("leaps", " 1 of 12");
    }

    @Test
    void aTrialAcrossAGapIsVoid() throws IOException {
        var file =
                new EdfFixture("EDF+D").signal("left", 10).signal("right", 10).signal("EDF Annotations", 20);
        file.records = "120";
        for (int record = 0; record < 120; record++) {
            int second = record < 80 ? record : record + 3;
            String event = Map.of(15, "+15|yes|~", 70, "+70|no|~").getOrDefault(record, "");
            file.samples(IntStream.rangeClosed(1, 20).toArray()).annotations(40, "+" + second + "||~" + event);
        }

        TaskRecording task = TaskRecording.of(read(file), "yes", "no", List.of());

        assertThat(task.cuts(TrialTiming.PAPER)).extracting(task::hasGap).containsExactly(false, true);
    }

    @Test
    void aFileThatCallsItselfContinuousIsBelievedWithAWarning() throws IOException {
        EdfFixture file = EdfFixture.withGap();
        file.kind = "EDF+C";

        assertThat(times(read(file).channel("Slow"))).containsExactly(0, 1, 2);
        assertThat(read(file).warnings()).singleElement().asString().contains("dated otherwise");
    }

    @Test
    void eventsOfBdfAreChangesInTheLow16BitsOfStatus() throws IOException {
        var file = new EdfFixture("24BIT")
                .signal("A1", "µV", "-8388608", "8388607", "-8388608", "8388607", "4")
                .signal("Status", 4)
                .samples(-8388608, -1, 0, 8388607, 5, 0x100005, 0, 0x900007)
                .samples(1, 2, 3, 4, 7, 0xFFFF, 0x100000, 7);

        Recording recording = read(file);

        assertThat(recording.channels())
                .extracting(RecordedChannel::name, RecordedChannel::unit)
                .containsExactly(tuple("A1", "µV"));
        assertThat(values(recording.channel("A1"))).startsWith(-8388608, -1, 0, 8388607);
        assertThat(recording.events())
                .containsExactly(
                        new Recording.Event("7", 0.75),
                        new Recording.Event("65535", 1.25),
                        new Recording.Event("7", 1.75));
    }

    @Test
    void readsInvertedEmptyAndCommaRanges() throws IOException {
        var file = new EdfFixture("")
                .signal("A", "mV", "0,5", "-0,5", "0", "10", "1")
                .signal("A", "mV", "0", "0", "0", "0", "1")
                .samples(0, 7, 10, 8);

        Recording recording = read(file);

        assertThat(values(recording.channel("A"))).containsExactly(0.5, -0.5);
        assertThat(values(recording.channel("A #2"))).containsExactly(7, 8);
        assertThat(recording.warnings()).singleElement().asString().contains("stored integers");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 31.12.85, 1985-12-31",
        "'', 01.01.84, 2084-01-01",
        "Startdate 01-JAN-2090, 01.01.yy, 2090-01-01",
        "Startdate X X, 01.01.85,",
        "'', 00.00.00,"
    })
    void readsTheStartDate(String identification, String date, LocalDate expected) throws IOException {
        plain.identification = identification;
        plain.date = date;

        assertThat(read(plain).start().map(start -> start.local().toLocalDate()))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @CsvSource({"-1, 4, never closed", "99999999, 4, 2 of its 99999999", "1, 2, 4 bytes after"})
    void readsTheWholeRecordsWhateverTheHeaderClaims(String records, int samples, String warning) throws IOException {
        plain.records = records;

        assertThat(read(plain).channel("Cz").count()).isEqualTo(samples);
        assertThat(read(plain).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aDamagedAnnotationCostsOnlyItself() throws IOException {
        var file = new EdfFixture("EDF+C").signal("Cz", 1).signal("EDF Annotations", 12);
        file.samples(1).annotations(24, "+0||~+x|lost|~+1|kept|~").samples(2).annotations(24, "+1||~");

        assertThat(read(file).labels()).containsExactly("kept");
        assertThat(read(file).warnings()).containsExactly("Damaged annotations are left out: 1.");
    }

    @Test
    void namesWhatIsWrong() throws IOException {
        assertRefused(write(Arrays.copyOf(plain.bytes(), 100)), "cut short");
        assertRefused(write(Arrays.copyOf(plain.bytes(), 513)), "none of its 2 records");
        assertRefused(write(new EdfFixture("").signal("Cz", 99_999_999).bytes()), "claims records of 199999998 bytes");
        assertRefused(
                write(new EdfFixture("")
                        .signal("Cz", "", "low", "1", "0", "1", "1")
                        .bytes()),
                "physical minimum is 'low'");
        assertRefused(write(new EdfFixture("EDF+C").signal("EDF Annotations", 9).bytes()), "no signals but");
        assertRefused(
                write(new EdfFixture("EDF+D").signal("Cz", 1).samples(1, 2).bytes()), "no annotations that say where");
        plain.seconds = "0";
        assertRefused(write(plain.bytes()), "gives no rate");
    }

    private Recording read(EdfFixture file) throws IOException {
        return Recordings.read(write(file.bytes()));
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("misnamed.csv"), bytes);
    }
}
