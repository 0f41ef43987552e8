package org.tsutae.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.formats.Reads.assertRefused;
import static org.tsutae.formats.Reads.times;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Recording;

public class HitachiTest {
    public static final String EXPORT = """
            Header
            File Version,1.18
            Name,山田 はな
            Date,2020/02/03 17:35
            Wave[nm],695,830
            Sampling Period[s],0.25

            Data
            Probe1,CH1(703.7),CH1(828.7),Mark,Time,BodyMovement,RemovalMark,PreScan
            1,2.5,3.5,0,17:35:18.75,0,0,1
            2,2.25,3.25,4,17:35:19.00,0,0,0
            3,2.0,3.0,0,17:35:19.25,0,0,0
            4,1.75,2.75,1,17:35:19.50,0,0,0
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"',', ., UTF-8", "';', ',', windows-31j", "'\t', ., UTF-16"})
    void readsLightMarksAndTheStart(char separator, char mark, Charset charset) throws IOException {
        String text = EXPORT.replace(',', separator).replaceAll("\\.(?!7\\))", String.valueOf(mark));

        Recording recording = Recordings.read(Files.writeString(folder.resolve("a"), text, charset));

        assertThat(recording.channels())
                .extracting(channel -> channel.lightPath().orElseThrow().wavelengthNm())
                .containsExactly(695.0, 830.0);
        assertThat(values(recording.channel("CH1(828.7)"))).containsExactly(3.5, 3.25, 3, 2.75);
        assertThat(recording.events()).containsExactly(new Recording.Event("4", 0.25), new Recording.Event("1", 0.75));
        assertThat(recording.start().orElseThrow()).hasToString("2020-02-03T17:35:18.75");
        assertThat(recording.warnings()).isEmpty();
    }

    @Test
    void readsAnExportThatWasRetyped() throws IOException {
        String text = EXPORT.replace("CH1(703.7)", "ch1（703.7）").replace("PreScan\n", "PreScan\n,V,V\n");

        assertThat(values(Recordings.read(write(text)).channels().get(0))).containsExactly(2.5, 2.25, 2, 1.75);
    }

    @Test
    void deletedRowsLeaveAGap() throws IOException {
        Recording recording = Recordings.read(write(EXPORT.replace("\n4,", "\n9,")));

        assertThat(times(recording.channels().get(0))).containsExactly(0, 0.25, 0.5, 2);
        assertThat(recording.warnings()).singleElement().asString().contains("leaps");
    }

    @Test
    void anExportOfHaemoglobinIsNotLight() throws IOException {
        Path file = write(EXPORT.replace("Probe1,CH1(703.7),CH1(828.7)", "Probe1(Deoxy),CH1,CH2"));

        try (OpenRecording open = Recordings.open(file)) {
            assertThat(open.contents().channels())
                    .extracting(channel -> channel.optics().orElseThrow().name())
                    .containsExactly("S1_D1 HbR", "S2_D2 HbR");
        }
    }

    @Test
    void doesNotGuessADateOrARate() throws IOException {
        Recording recording = Recordings.read(write(EXPORT.replace("2020/02/03", "02/03/2020")));

        assertThat(recording.start()).isEmpty();
        assertThat(recording.warnings()).singleElement().asString().contains("'02/03/2020 17:35'");
        assertRefused(write(EXPORT.replace("Sampling", "Other")), "Sampling Period[s]");
        assertRefused(write(EXPORT.substring(0, EXPORT.indexOf("Data"))), "no 'Data' row");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("a"), text);
    }
}
