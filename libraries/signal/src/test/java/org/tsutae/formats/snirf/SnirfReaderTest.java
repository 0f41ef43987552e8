package org.tsutae.formats.snirf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tsutae.formats.Reads.assertRefused;

import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.SharedData;
import org.tsutae.formats.MadeRecording;
import org.tsutae.formats.Reads;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;

class SnirfReaderTest {
    @TempDir
    Path folder;

    private final SnirfFixture fixture = new SnirfFixture();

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
    void theStartIsThatOfTheFirstSample() {
        fixture.with("metaDataTags/MeasurementTime", "14:26:39.5+09:00")
                .with("metaDataTags/MeasurementDate", "2021-03-04");

        assertThat(read().start().orElseThrow()).hasToString("2021-03-04T14:26:41.5+09:00");
    }

    @Test
    void readsACompressedTableAcrossItsChunks() {
        int count = 40_000;
        float[][] table =
                IntStream.range(0, count).mapToObj(i -> new float[] {i, -i}).toArray(float[][]::new);
        fixture.with("data1/dataTimeSeries", table)
                .with("data1/time", new double[] {0, 1})
                .chunked(7001, 1);

        assertThat(Reads.values(read().channels().get(1)))
                .isEqualTo(IntStream.range(0, count).mapToDouble(i -> -i).toArray());
    }

    @Test
    void refusesATableThatClaimsMoreThanTheFileHolds() throws IOException {
        Path file = folder.resolve("huge.snirf");
        MadeRecording.light(10, 0x4241).writeTo(file);
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, ISO_8859_1);
        int rows = text.indexOf("AB\0\0\0\0\0\0\2\0");
        int header = text.lastIndexOf("OHDR", rows);
        ByteBuffer edited =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(rows, 2_000_000_000);
        int checksum = header + 10 + edited.getInt(header + 6);
        edited.putInt(checksum, ChecksumUtils.checksum(Arrays.copyOfRange(bytes, header, checksum)));

        assertRefused(Files.write(file, bytes), "claims to be larger than the file");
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
        assertRefused(Files.writeString(folder.resolve("text.snirf"), "time,left,right\n"), "holds no data");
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
