package org.tsutae.server.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.UnreadableFile;
import org.tsutae.wordfile.WordTable;

class XlsxWordsTest {
    private static final Word MEDAKA = new Word("目高", "めだか", 1.5, Set.of());

    @Test
    void readsTheFirstVisibleSheetWithAHeader() throws IOException {
        XlsxWords read = XlsxWords.read(workbook(xml -> xml), Language.JA);
        assertThat(read.sheet()).isEqualTo("言葉");
        assertThat(read.table().good()).containsExactly(new WordTable.GoodRow(5, new ListedWord(Language.JA, MEDAKA)));
    }

    /** Japanese Excel keeps what was typed before it became kanji inside the cell's own string. */
    @Test
    void leavesExcelsPhoneticGuideOutOfTheWord() throws IOException {
        byte[] file = workbook(xml -> xml.replace("</t></si>", "</t><rPh sb=\"0\" eb=\"2\"><t>メダカ</t></rPh></si>"));
        assertThat(XlsxWords.read(file, Language.JA).table().good())
                .extracting(row -> row.listed().word())
                .containsExactly(MEDAKA);
    }

    @Test
    void takesAFormulasResultButNotItsError() throws IOException {
        WordTable table = XlsxWords.read(withRows("""
                        <row r="6"><c r="B6" t="str"><f>X1</f><v>猫</v></c><c r="C6" t="str"><f>PHONETIC(B6)</f><v>ネコ</v></c></row>
                        <row r="7"><c r="B7" t="e"><f>X2</f><v>#N/A</v></c><c r="C7" t="str"><v>いぬ</v></c></row>
                        """), Language.JA).table();
        assertThat(table.good())
                .extracting(row -> row.listed().word().reading())
                .containsExactly("めだか", "ねこ");
        assertThat(table.bad()).extracting(WordTable.BadRow::line).containsExactly(7L);
    }

    @Test
    void refusesWhatIsPastALimit() {
        Map.of(
                        " ".repeat(XlsxLimits.MAX_UNPACKED_MEGABYTES << 20),
                        "workbook-large",
                        "<row>" + "<c/>".repeat(XlsxLimits.MAX_CELLS) + "</row>",
                        "workbook-large",
                        "<row><c><v>1</v></c></row>".repeat(WordTable.MAX_ROWS),
                        "A file may have at most 100000 rows.",
                        "<row><c r=\"ZZZZZZ9\"/></row>",
                        "A file may have at most 702 columns.",
                        "<row><c><v>" + "1".repeat(1001) + "</v></c></row>",
                        "workbook-formulas")
                .forEach((rows, cause) -> assertThatThrownBy(() -> XlsxWords.read(withRows(rows), Language.JA))
                        .hasMessage(cause));
    }

    @Property(tries = 150, seed = "9")
    void damageGivesRowsOrACauseAndNeverACrash(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = workbook(xml -> {
            char[] text = xml.toCharArray();
            if (random.nextInt(4) == 0) {
                text[random.nextInt(text.length)] = text[random.nextInt(text.length)];
            }
            return new String(text);
        });
        if (random.nextInt(4) == 0) {
            file[random.nextInt(file.length)] = (byte) random.nextInt();
        }
        try {
            assertThat(XlsxWords.read(file, Language.JA).table().good()).hasSizeLessThan(2);
        } catch (RuntimeException refusal) {
            assertThat(refusal).isInstanceOfAny(InvalidInput.class, UnreadableFile.class);
        }
    }

    private static byte[] withRows(String rows) throws IOException {
        return workbook(xml -> xml.contains("C5") ? xml.replace("</sheetData>", rows + "</sheetData>") : xml);
    }

    /** A hidden list, a cover, and the words under a title, with each part's XML rewritten. */
    private static byte[] workbook(UnaryOperator<String> rewrite) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(plain, "test", null)) {
            Worksheet hidden = book.newWorksheet("old");
            hidden.value(0, 0, "word");
            hidden.setVisibilityState(VisibilityState.HIDDEN);
            book.newWorksheet("cover").value(0, 0, "For the ward");
            Worksheet sheet = book.newWorksheet("言葉");
            sheet.value(0, 0, "Words");
            sheet.value(2, 1, "単語");
            sheet.value(2, 2, "よみ");
            sheet.value(2, 3, "重み");
            sheet.value(4, 1, "目高");
            sheet.value(4, 2, "メダカ");
            sheet.value(4, 3, 1.5);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipFile parts = ZipFile.builder().setByteArray(plain.toByteArray()).get();
                ZipOutputStream zip = new ZipOutputStream(file)) {
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
                zip.write(rewrite.apply(xml).getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
