package org.tsutae.formats.snirf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.SharedData;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import tools.jackson.databind.JsonNode;

class SnirfReaderTest {
    @TempDir
    Path folder;

    private final SnirfFixture fixture = new SnirfFixture();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-05-05_001",
                "Simple_Probe",
                "hb",
                "lumomat-1-1-0",
                "neuro_run01",
                "nirx_15_3_recording",
                "v120dev-Simple_Probe_measLists"
            })
    void readsTheFilesOfOtherWriters(String name) {
        JsonNode expected = SharedData.json("formats/expected.json").get(name + ".snirf");

        Recording recording = Recordings.read(SharedData.file("formats/" + name + ".snirf"));

        assertThat(recording.channels()).hasSize(expected.get("channels").size());
        for (int i = 0; i < recording.channels().size(); i++) {
            RecordedChannel channel = recording.channels().get(i);
            JsonNode want = expected.get("channels").get(i);
            double size = IntStream.range(0, channel.count())
                    .mapToDouble(channel::value)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            assertThat(channel.name())
                    .matches(
                            want.get("name").isNull()
                                    ? "S\\d+_D\\d+ Hb[OR]"
                                    : Pattern.quote(want.get("name").asString()));
            assertThat(channel.rateHz()).isCloseTo(want.get("rateHz").asDouble(), within(1e-4));
            assertThat(channel.count()).isEqualTo(want.get("samples").asInt());
            assertThat(channel.mean()).isCloseTo(want.get("mean").asDouble(Double.NaN), within(1e-6 * size));
        }
        assertThat(recording.events()).hasSize(expected.get("events").size());
        for (int i = 0; i < recording.events().size(); i++) {
            JsonNode want = expected.get("events").get(i);
            assertThat(recording.events().get(i).label())
                    .isEqualTo(want.get("label").asString());
            assertThat(recording.events().get(i).onsetSeconds())
                    .isCloseTo(want.get("onset").asDouble(), within(1e-4));
        }
    }

    @Test
    void refusesTheSpecificationsEmptyExample() {
        assertRefused(SharedData.file("formats/minimum_example.snirf"), "holds no data");
    }

    @Test
    void readsChannelsAndEventsFromTheFirstSample() {
        Recording recording = read();

        assertThat(recording.channels()).extracting(RecordedChannel::name).containsExactly("S1_D3 760", "S1_D3 850");
        assertThat(recording.channel(" s1_d3 850..").value(7)).isEqualTo(107);
        assertThat(recording.events()).containsExactly(new Recording.Event("task", 1, 1));
        assertThat(recording.warnings()).isEmpty();
        assertThatThrownBy(() -> recording.channel("Cz")).hasMessageEndingWith("it has S1_D3 760, S1_D3 850");
    }

    @Test
    void millisecondsGiveTheSameRateAndStimuliStayInSeconds() {
        fixture.with("metaDataTags/TimeUnit", "ms").times(i -> 2000 + 100.0 * i);

        assertThat(rateHz()).isCloseTo(10, within(1e-9));
        assertThat(read().events()).containsExactly(new Recording.Event("task", 1, 1));
    }

    @Test
    void anAssumedUnitIsSaid() {
        fixture.without("metaDataTags");
        assertThat(read().warnings()).singleElement().asString().contains("seconds are assumed");
        fixture.with("metaDataTags/TimeUnit", "unknown");
        assertThat(read().warnings()).singleElement().asString().contains("seconds are assumed");
        assertThat(rateHz()).isCloseTo(10, within(1e-9));
    }

    @Test
    void theRateComesFromTheWholeSpanDespiteJitter() {
        fixture.times(i -> i / 10.0 + (i % 7 == 0 ? 0 : 0.02));

        assertThat(rateHz()).isCloseTo(10, within(1e-9));
        assertThat(read().warnings()).singleElement().asString().contains("varies");
    }

    @Test
    void float32TimesGiveTheRate() {
        float[] times = new float[SnirfFixture.COUNT];
        for (int i = 0; i < times.length; i++) {
            times[i] = (float) (3000 + i / 10.0);
        }
        fixture.with("data1/time", times);

        assertThat(rateHz()).isCloseTo(10, within(1e-3));
        assertThat(read().warnings()).isEmpty();
    }

    @Test
    void aGapIsKeptAndDoesNotBendTheRate() {
        fixture.times(i -> i / 10.0 + (i < 20 ? 0 : 60));

        assertThat(rateHz()).isCloseTo(10, within(1e-9));
        assertThat(read().channels().get(0).timeSeconds(20)).isEqualTo(62);
        assertThat(read().warnings()).singleElement().asString().contains("leaps");
    }

    @Test
    void twoTimesAreAStartAndAStep() {
        fixture.with("data1/time", new double[] {2, 0.25});

        assertThat(rateHz()).isEqualTo(4);
        assertThat(read().events()).containsExactly(new Recording.Event("task", 1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unknown", "14:26:39.123456Z", "14:26:39.5+09:00"})
    void theTimeOfDayNeverStopsAFileFromBeingRead(String time) {
        fixture.with("metaDataTags/MeasurementTime", time).with("metaDataTags/MeasurementDate", "unknown");

        assertThat(read().channels()).hasSize(2);
    }

    @Test
    void stim1WinsOverStim01WithAWarningIfTheyDiffer() {
        fixture.with("stim01/name", "task").with("stim01/data", new double[][] {{3, 1, 1}});
        assertThat(read().warnings()).isEmpty();

        fixture.with("stim01/data", new double[][] {{4, 1, 1}});
        assertThat(read().events()).containsExactly(new Recording.Event("task", 1, 1));
        assertThat(read().warnings()).containsExactly("stim1 and stim01 differ; stim1 is used.");
    }

    @Test
    void readsAStimulusStoredAsAVectorAndOneWithNoRows() {
        fixture.with("stim1/data", new double[] {3, 1, 1}).with("stim2/name", "unused");

        assertThat(read().events()).containsExactly(new Recording.Event("task", 1, 1));
    }

    @Test
    void addsOffsetsAndSkipsMissingValuesInTheMean() {
        fixture.with("data1/dataTimeSeries", new double[][] {{1, 1}, {Double.NaN, 1}, {3, 1}})
                .with("data1/time", new double[] {0, 1, 2})
                .with("data1/dataOffset", new double[] {10, 20});

        assertThat(read().channels()).extracting(RecordedChannel::mean).containsExactly(12.0, 21.0);
    }

    @Test
    void processedChannelsAreNotTakenForLight() {
        fixture.with("data1/measurementList2/dataType", 99999).with("data1/measurementList2/dataTypeLabel", "dOD");

        assertThat(read().channel("S1_D3 850 dOD").lightPath()).isEmpty();
        assertThat(read().channel("S1_D3 760").lightPath()).isPresent();
    }

    @Test
    void refusesWhatIsNoSnirfFile() throws IOException {
        assertRefused(folder.resolve("absent.snirf"), "no such file");
        assertRefused(folder, "folder");
        assertRefused(Files.createFile(folder.resolve("empty.snirf")), "empty");
        assertRefused(Files.writeString(folder.resolve("text.snirf"), "time,left,right\n"), "not a SNIRF file");
        assertRefused(fixture.without("").write(folder.resolve("other.h5")), "HDF5 but not SNIRF");
    }

    @Test
    void refusesAFileCutAnywhere() throws IOException {
        byte[] whole = Files.readAllBytes(write());
        for (int length = whole.length - 1; length >= 8; length -= 61) {
            assertRefused(Files.write(folder.resolve("cut" + length), Arrays.copyOf(whole, length)), "cut short");
        }
    }

    @Test
    void refusesAFileThatContradictsItself() {
        assertRefused(
                new SnirfFixture().without("data1/measurementList2").write(folder.resolve("a")),
                "describes 1 channels but holds 2");
        assertRefused(
                new SnirfFixture().with("data1/time", new double[] {1, 2, 3}).write(folder.resolve("b")),
                "3 times for 50 samples");
        assertRefused(new SnirfFixture().times(i -> -i).write(folder.resolve("c")), "do not increase");
        assertRefused(new SnirfFixture().times(i -> Double.NaN).write(folder.resolve("d")), "not a number");
        assertRefused(new SnirfFixture().with("metaDataTags/TimeUnit", "days").write(folder.resolve("e")), "'days'");
        assertRefused(
                new SnirfFixture().with("probe/wavelengths", new double[] {760}).write(folder.resolve("f")),
                "wavelength 2");
        assertRefused(new SnirfFixture().with("data1/time", "noon").write(folder.resolve("g")), "should hold numbers");
    }

    private static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> Recordings.read(file))
                .isInstanceOf(RecordingException.class)
                .message()
                .startsWith("Cannot read " + file + ": ")
                .hasLineCount(1)
                .satisfies(message ->
                        assertThat(message.replace(file.toString(), "")).contains(cause));
    }

    private Path write() {
        return fixture.write(folder.resolve(UUID.randomUUID() + ".snirf"));
    }

    private Recording read() {
        return Recordings.read(write());
    }

    private double rateHz() {
        return read().channels().get(0).rateHz();
    }
}
