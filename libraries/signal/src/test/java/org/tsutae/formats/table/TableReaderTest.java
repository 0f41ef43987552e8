package org.tsutae.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.formats.Reads.assertRefused;
import static org.tsutae.formats.Reads.times;
import static org.tsutae.formats.Reads.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.formats.ReadOptions;
import org.tsutae.formats.Recordings;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;

class TableReaderTest {
    private static final String TABLE = """
            time,左,right,marker
            10.0,1.5,-2,0
            10.5,1234.5,,はい
            11.0,3.25,4e-3,
            11.5,4,NaN,2
            """;

    @TempDir
    Path folder;

    static Stream<String> savedOtherwise() {
        String european = TABLE.replace(',', ';').replace('.', ',');
        return Stream.of(
                TABLE,
                TABLE.strip(),
                TABLE.replace("\n", "\r\n"),
                TABLE.replace("\n", "\r"),
                TABLE.replace(',', '\t'),
                TABLE.replace(",", " , "),
                TABLE.replace("\n", ",,\n\n,,,\n"),
                TABLE.replaceAll("[^,\n]+", "\"$0\""),
                european,
                european.replace(';', '\t'),
                european.replace("1234,5", "1.234,5"),
                "sep=;\n" + european,
                TABLE.replace("1234.5", "\"1,234.5\""),
                TABLE.replace("-2", "−２").replace(",2\n", ",2.0\n").replace(",0\n", ",0.0\n"),
                "Visit 3, at home\nTime,12:30:00\nRate,2\n2024\n\n" + TABLE,
                "# exported\n# " + TABLE + "# end\n",
                TABLE.replace("11.0", "time,左,right,marker\n11.0"),
                TABLE.replace("-2", "(2.0)"),
                TABLE.replace("time", "Time (S)"),
                TABLE.replace("time", "時間［秒］").replace("marker", "Marker0"),
                TABLE.replace("time", "TIME_MS").replaceAll("(?m)^(1\\d)\\.(\\d)", "$1$200"),
                TABLE.replace("marker\n", "marker\n(ms),V,V,\n").replaceAll("(?m)^(1\\d)\\.(\\d)", "$1$200"),
                TABLE.replace("10.", "23:59:59.").replace("11.", "00:00:00."));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void readsATableHoweverItWasSaved(String text) throws IOException {
        assertIsTheTable(read(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-31j, false"
    })
    void readsEveryEncoding(Charset charset, boolean marked) throws IOException {
        assertIsTheTable(
                Recordings.read(Files.writeString(folder.resolve("t"), (marked ? "\uFEFF" : "") + TABLE, charset)));
    }

    @Test
    void findsTheEncodingOfAMarkerFarIn() throws IOException {
        String text = "a,marker\n" + "1.000000000000000000,\n".repeat(15_000) + "2,いいえ\n";
        Path file = Files.writeString(folder.resolve("t"), text, Charset.forName("windows-31j"));

        assertThat(Recordings.read(file, ReadOptions.DEFAULT.withRate(100)).events())
                .containsExactly(new Recording.Event("いいえ", 150));
    }

    @Test
    void needsARateWithoutATimeColumn() throws IOException {
        Path file = write("Fp1 (µV)\n1,5\n\n2,5\n");

        Recording recording = Recordings.read(file, ReadOptions.DEFAULT.withRate(250));

        assertThat(values(recording.channel("Fp1 (µV)"))).containsExactly(1.5, 2.5);
        assertThat(times(recording.channels().get(0))).containsExactly(0, 0.004);
        assertThat(recording.channels().get(0).unit()).isEqualTo("µV");
        assertThat(recording.warnings()).singleElement().asString().contains("Empty rows");
        assertRefused(file, "--rate");
    }

    @Test
    void onlyZeroAndEmptyCellsMarkNothing() throws IOException {
        assertThat(read("time,a,marker\n0,1,na\n1,1,NA\n2,1,?\n3,1,0.0e+00\n4,1,'0\n")
                        .labels())
                .containsExactly("na", "?", "0");
    }

    @Test
    void noSampleIsSilentlyTakenForATitle() throws IOException {
        ReadOptions options = ReadOptions.DEFAULT.withRate(1);

        assertThat(values(Recordings.read(write("a,marker\n,go\n1,\n2,\n"), options)
                        .channel("a")))
                .containsExactly(Double.NaN, 1, 2);
        assertThat(Recordings.read(write("a,b\n1,2\nx,y\n3,4\n5,6\n"), options).warnings())
                .containsExactly("Line 3 is taken as the header, and the numbers above it are left out.");
    }

    @Test
    void saysWhenAGivenRateIsOverruled() throws IOException {
        Recording recording = Recordings.read(write(TABLE), ReadOptions.DEFAULT.withRate(250));

        assertThat(recording.channel("right").rateHz()).isEqualTo(2);
        assertThat(recording.warnings()).singleElement().asString().contains("250");
    }

    @Test
    void countersWordsAndStatusAreNoChannels() throws IOException {
        Recording recording = read("""
                ,Sample,timestamp,Cz,note,Status
                0,1,2024-05-06T07:08:09.5+09:00,1,calm,0
                1,2,2024-05-06T07:08:10.0+09:00,2,calm,7
                2,3,2024-05-06T07:08:10.5+09:00,3,tired,7
                """);

        assertThat(recording.channels()).extracting(RecordedChannel::name).containsExactly("Cz");
        assertThat(recording.events()).containsExactly(new Recording.Event("7", 0.5));
        assertThat(recording.start().orElseThrow()).hasToString("2024-05-06T07:08:09.5+09:00");
        assertThat(recording.warnings()).singleElement().asString().contains("'column 1', 'Sample', 'note'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12.0,5", "12.0,5,6", "12.0,5,6e", "Mean,2,3,\n", "\0\0\0\0"})
    void aCutOrAFooterCostsOnlyItsRow(String end) throws IOException {
        Recording recording = read(TABLE + end);

        assertThat(recording.channel("right").count()).isEqualTo(4);
        assertThat(recording.warnings()).singleElement().asString().contains("line 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.5,-2  | oops,-2     | line 2: under '左', 'oops' is not a number
            10.0    | ten         | line 2: 'ten' is not a number
            3.25    | 3,25,9      | line 4: it has 5 cells for 4 columns
            ,4e-3,  | ``          | line 4: it has 2 cells for 4 columns
            3.25    | "3,250"     | '3,250' may be for decimals or for thousands
            11.0    | ``          | line 4: it has no time
            はい    | "はい       | line 3: a quotation mark is not closed
            time    | time (days) | time unit 'days'
            10.0    | 1.7e12      | too large to be seconds
            """)
    void namesTheLineAtFault(String good, String bad, String cause) throws IOException {
        assertRefused(write(TABLE.replace(good, bad)), cause);
    }

    @Test
    void refusesWhatIsNoTable() throws IOException {
        assertRefused(write("Dear all,\nnothing here.\n"), "it is not SNIRF, EDF");
        assertRefused(write("\0\1\2\3"), "it is not SNIRF, EDF");
        assertRefused(write("PK\3\4"), "workbook");
        assertRefused(write(" \n\n"), "empty");
        assertRefused(write(TABLE.replace("はい", "は\0い")), "line 3: a marker holds a zero byte");
        assertRefused(write("0,1\n1,2\n"), "no row names its columns");
        assertRefused(write("time\ta\n"), "holds no data");
        assertRefused(write("time,a\n2,1\n1,1\n0,1\n"), "do not increase");
        assertRefused(write("time,a\n0,1\n1,\"" + "9".repeat(1_100_000)), "line 3 has more than 1048576 characters");
    }

    private static void assertIsTheTable(Recording recording) {
        assertThat(recording.channels()).extracting(RecordedChannel::name).containsExactly("左", "right");
        assertThat(values(recording.channel("左"))).containsExactly(1.5, 1234.5, 3.25, 4);
        assertThat(values(recording.channel("right"))).containsExactly(-2, Double.NaN, 0.004, Double.NaN);
        assertThat(times(recording.channel("right"))).containsExactly(0, 0.5, 1, 1.5);
        assertThat(recording.channel("right").rateHz()).isEqualTo(2);
        assertThat(recording.events()).containsExactly(new Recording.Event("はい", 0.5), new Recording.Event("2", 1.5));
        assertThat(recording.warnings()).isEmpty();
    }

    private Recording read(String text) throws IOException {
        return Recordings.read(write(text));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("table.edf"), text);
    }
}
