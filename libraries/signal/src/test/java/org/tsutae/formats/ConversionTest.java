package org.tsutae.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tsutae.formats.Reads.times;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.formats.edf.EdfFixture;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.StartTime;

class ConversionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.snirf", "a.edf", "a.BDF"})
    void keepsTheStartAndDurations(String name) {
        StartTime start = StartTime.of(LocalDateTime.parse("2024-02-29T23:59:58.25"));
        var event = new Recording.Event("task", 0.5, 1.5);
        MadeRecording.light(10, 30).with(event).from(start).writeTo(folder.resolve(name));

        Recording back = Recordings.read(folder.resolve(name));

        assertThat(back.start()).contains(start);
        assertThat(back.events()).containsExactly(event);
        assertThat(back.channels())
                .allMatch(channel ->
                        channel.unit().equals("V") && channel.lightPath().isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.snirf", "a.edf", "a.bdf", "a.csv"})
    void keepsAGap(String name) {
        MadeRecording source = MadeRecording.light(10, 49).timed(i -> i / 10.0 + (i < 21 ? 0 : 60.03));
        source.with(new Recording.Event("after", 62.13)).writeTo(folder.resolve(name));

        Recording back = Recordings.read(folder.resolve(name));

        assertThat(times(back.channels().get(0))).containsExactly(source.times(), within(1e-9));
        assertThat(back.events().get(0).onsetSeconds()).isCloseTo(62.13, within(1e-9));
    }

    @Test
    void edfFillsUpRecordsThatCannotBeWholeAndSaysSo() {
        MadeRecording source = MadeRecording.light(2048, 70).timed(i -> i / 2048.0 + (i < 31 ? 0 : 5));

        List<String> losses = source.writeTo(folder.resolve("a.edf"));

        double[] back =
                values(Recordings.read(folder.resolve("a.edf")).channels().get(0));
        assertThat(back).hasSize(71);
        assertThat(back[31]).isNaN();
        assertThat(back[70]).isCloseTo(source.values()[0][69], within(1e-4));
        assertThat(String.join(" ", losses))
                .contains("EDF+D", "missing samples, stored as the minimum: 1", "only Tsutae drops: 25");
    }

    @Test
    void inEdfTimeThatGoesBackStaysALeapAndEventsFollowTheirSamples() {
        MadeRecording source = MadeRecording.light(10, 40).timed(i -> i / 10.0 - (i < 10 ? 0 : 0.5));

        List<String> losses = source.with(new Recording.Event("x", 2.5)).writeTo(folder.resolve("a.edf"));

        Recording back = Recordings.read(folder.resolve("a.edf"));
        assertThat(back.channels().get(0).timeSeconds(30))
                .isCloseTo(back.events().get(0).onsetSeconds(), within(1e-9));
        assertThat(back.warnings()).singleElement().asString().contains("leaps");
        assertThat(String.join(" ", losses)).contains("begin later: 1", "Events moved");
    }

    @Test
    void channelsOfSeveralRatesGoOnlyIntoEdfUnlessSomeAreChosen() throws IOException {
        Path file = Files.write(folder.resolve("source"), EdfFixture.withGap().bytes());

        try (OpenRecording source = Recordings.open(file)) {
            Conversion.write(source, folder.resolve("a.bdf"), false, Progress.NONE);
            Conversion.write(source.only(List.of("slow")), folder.resolve("a.csv"), false, Progress.NONE);
            assertThatThrownBy(() -> Conversion.write(source, folder.resolve("a.snirf"), false, Progress.NONE))
                    .hasMessageContaining("'Cz' has 4.0 Hz and 'Slow' has 1.0 Hz");
        }

        Recording back = Recordings.read(folder.resolve("a.bdf"));
        assertThat(times(back.channel("Slow"))).containsExactly(0, 1, 10);
        assertThat(values(back.channel("Cz")))
                .containsExactly(values(Recordings.read(file).channel("Cz")), within(1e-5));
        assertThat(back.events()).isEqualTo(Recordings.read(file).events());
        assertThat(folder.resolve("a.csv"))
                .hasContent("\uFEFFtime,Slow,marker,marker2\n0.0,10.0,,\n1.0,20.0,はい,two\n10.0,30.0,late,\n");
    }

    @Test
    void csvRunsNoFormulaInASpreadsheet() throws IOException {
        List<String> texts = List.of("=1+1", "+a", "-b", "@c", "＝d", "e;=f", "'g");
        Recording.Event[] events = IntStream.range(0, texts.size())
                .mapToObj(i -> new Recording.Event(texts.get(i), i))
                .toArray(Recording.Event[]::new);
        double[][] values = new double[texts.size()][texts.size()];
        MadeRecording.of(1, texts, values).with(events).writeTo(folder.resolve("a.csv"));

        Recording back = Recordings.read(folder.resolve("a.csv"));

        assertThat(Files.readString(folder.resolve("a.csv")).split("[,;\n]\"?", -1))
                .noneMatch(cell -> cell.matches("[=+\\-@＝].*"));
        assertThat(back.channels()).extracting(RecordedChannel::name).isEqualTo(texts);
        assertThat(back.labels()).isEqualTo(texts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.edf   | 16 bits;'左', 'Status', 'a name of twenty-one';Missing values;years 1985 to 2084
            a.bdf   | 24 bits
            a.csv   | Units are left out;durations;1970-01-01T00:00:00;'Status', 'time';by up to 0.250 s;no row
            a.snirf | no channel names;no known wavelength
            """)
    void saysWhatTheFormatCannotHoldAndLosesNoChannel(String name, String expected) {
        double[] values = {1, Double.NaN, 3};
        MadeRecording source = MadeRecording.of(
                        1, List.of("左", "Status", "time", "a name of twenty-one"), values, values, values, values)
                .with(new Recording.Event("between", 1.25, 1), new Recording.Event("outside", 99))
                .from(StartTime.of(LocalDate.EPOCH.atStartOfDay()));

        assertThat(String.join(" ", source.writeTo(folder.resolve(name)))).contains(expected.split(";", -1));
        assertThat(Recordings.read(folder.resolve(name)).channels()).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.snirf", "a.edf", "a.csv"})
    void aFailureHalfwayLeavesTheOldFileAndNothingElse(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Progress failing = (step, share) -> {
            if (step.equals("Writing") && share > 0.5) {
                throw new UncheckedIOException(new IOException("No space left on device"));
            }
        };

        assertThatThrownBy(() -> Conversion.write(MadeRecording.light(10, 200), file, true, failing))
                .hasMessage("Cannot write " + file + ": No space left on device");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aFileThatAppearsMeanwhileIsNotReplaced() {
        Path file = folder.resolve("a.csv");
        Progress rival = (step, share) -> {
            try {
                Files.writeString(file, "theirs");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };

        assertThatThrownBy(() -> Conversion.write(MadeRecording.light(10, 5), file, false, rival))
                .hasMessageContaining("exists already");
        assertThat(file).hasContent("theirs");
    }
}
