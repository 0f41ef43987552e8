package org.tsutae.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DictionaryTest {
    private final Clinic clinic = Clinic.shared();
    private final Client clinician = clinic.north.client();

    @Test
    void everyChangeIsAVersionThatCanBeSeenExportedAndRestored() throws Exception {
        Words words = personal();
        words.add("<b>太郎</b>", "タロウ");
        words.add("ポチ", "");
        clinician.post(
                words.path() + "/edits",
                "word",
                words.idOf("ポチ"),
                "text",
                "ポチ",
                "reading",
                "pochi",
                "weight",
                "2,5",
                "topics",
                "animal");
        String taro = words.idOf("太郎");
        clinician.post(words.path() + "/edits", "word", taro, "remove", "true");
        assertThat(words.listed()).containsExactly("ポチ ぽち Animals 2.5");
        assertThat(words.listed("?version=2")).containsExactly("<b>太郎</b> たろう 1", "ポチ ぽち 1");
        assertThat(new String(words.export("?version=1"), UTF_8))
                .isEqualTo("\uFEFFword,reading,weight,topics,language\r\n<b>太郎</b>,たろう,1,,ja\r\n");
        clinician
                .post(words.path() + "/edits", "word", taro, "remove", "true")
                .assertRefused("just changed or removed");

        clinician.post(words.path() + "/restorations", "version", "2");
        assertThat(words.listed()).isEqualTo(words.listed("?version=2"));
        assertThat(words.page().select("#history li span").eachText())
                .containsExactly(
                        "Went back to version 2", "Removed <b>太郎</b>", "Changed ポチ", "Added ポチ", "Added <b>太郎</b>");
        assertThat(words.page().select("#history small").eachText()).allMatch(line -> line.startsWith("Test North"));
        assertThat(clinician
                        .post(words.path() + "/restorations", "version", "2")
                        .text())
                .contains("Nothing was changed");
        assertThat(clinician.get(words.path() + "?version=6").status()).isEqualTo(404);
        assertThat(clinician
                        .post(words.path() + "/restorations", "version", "6")
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aBadWordIsRefusedWithItsCause() throws Exception {
        Words words = personal();
        words.add("猫", "ねこ");
        words.add("猫", "ネコ").assertRefused("already in the dictionary");
        words.add("犬", "犬").assertRefused("not a Japanese reading");
        words.add(" ", "いぬ").assertRefused("word is missing");
        words.add("a\0b", "いぬ").assertRefused("hidden character");
        assertThat(words.listed()).containsExactly("猫 ねこ 1");
    }

    @Test
    void katakanaOfEitherWidthReadsAsHiraganaHoweverItComes() throws Exception {
        String[][] rows = {{"word", "reading"}, {"寝巻", "ﾊﾟｼﾞｬﾏ"}, {"珈琲", "コ―ヒ―"}, {"提琴", "ウ゛ァイオリン"}, {"ｾﾞﾘｰ", ""}};
        String csv = Arrays.stream(rows).map(row -> String.join(",", row)).collect(Collectors.joining("\r\n"));
        ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(xlsx, "test", null)) {
            Worksheet sheet = book.newWorksheet("words");
            for (int row = 0; row < rows.length; row++) {
                sheet.value(row, 0, rows[row][0]);
                sheet.value(row, 1, rows[row][1]);
            }
        }
        Words words = personal();
        for (int row = 1; row < rows.length; row++) {
            words.add(rows[row][0], rows[row][1]);
        }

        assertThat(words.listed()).containsExactlyInAnyOrder("寝巻 ぱじゃま 1", "珈琲 こーひー 1", "提琴 ゔぁいおりん 1", "ｾﾞﾘｰ ぜりー 1");
        for (byte[] file :
                List.of(csv.getBytes(UTF_8), csv.getBytes(Charset.forName("windows-31j")), xlsx.toByteArray())) {
            assertThat(words.upload(file).page().select("#duplicates tbody tr").eachText())
                    .hasSize(4)
                    .allMatch(row -> row.contains("Already in"));
        }
    }

    @Test
    void aProposedReadingCountsOnlyOnceAPersonHasSentItBack() throws Exception {
        Words words = personal();
        Client.Reply check = words.add("東海林さん", "");
        assertThat(check.page().select("[name=reading-1]").val()).isEqualTo("しょうじさん");
        assertThat(words.listed()).isEmpty();
        assertThat(words.confirm(check, "reading-1", "")
                        .page()
                        .select("#refused")
                        .text())
                .contains("needs a reading");
        words.confirm(check, "reading-1", "とうかいりんさん");
        assertThat(words.listed()).containsExactly("東海林さん とうかいりんさん 1");
        assertThat(words.confirm(check).page().select("#refused").text()).contains("no longer open");
    }

    @Test
    void anImportShowsWhatItWouldDoAndWaitsToBeConfirmed() throws Exception {
        Words words = personal();
        words.confirm(words.upload("word,reading,weight,topics\n猫,ねこ,1,animal\n東,あずま,1,"));
        Client.Reply preview = words.upload("""
                家族の言葉
                単語;よみ;重み;メモ
                猫;ﾈｺ;2,5
                東;;1
                お茶;おちゃ
                お茶;オチャ;3
                犬;いぬ;たくさん
                車椅子
                TV
                """.getBytes(Charset.forName("windows-31j")));
        assertThat(preview.page().select("#summary dd").eachText()).containsExactly("1", "1", "2", "2", "1");
        assertThat(preview.page().select("#summary").text()).contains("Shift_JIS", "not read: メモ");
        assertThat(preview.page().select("#bad tbody").text()).startsWith("7 犬 “たくさん” is not a weight");
        assertThat(preview.page().select("#duplicates tbody").text()).contains("Already in", "Row 5 has");
        assertThat(preview.page().select("#unread input").eachAttr("value")).containsExactly("くるまいす", "");
        clinician.open(preview.path() + "?lang=ja");
        clinician.open(words.path());
        assertThat(words.listed("?lang=en")).hasSize(2);

        words.confirm(preview);
        assertThat(words.listed()).containsExactly("東 あずま 1", "お茶 おちゃ 1", "車椅子 くるまいす 1", "猫 ねこ Animals 2.5");
    }

    @Test
    void aPreviewThatIsCancelledOrOutOfDateChangesNothing() throws Exception {
        Words words = personal();
        Client.Reply preview = words.upload("word,weight\nねこ,2");
        words.add("ねこ", "");
        Client.Reply again = words.confirm(preview);
        assertThat(again.page().select("#refused").text()).contains("has changed since");
        assertThat(again.page().select("#changed tbody tr")).hasSize(1);
        words.confirm(again, "base", "");
        assertThat(clinician.get(preview.path()).path()).isEqualTo(words.path());
        assertThat(words.listed()).containsExactly("ねこ ねこ 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CSV", "XLSX"})
    void anExportRunsNothingAndIsImportedAsItWas(String format) throws Exception {
        Words from = personal();
        for (String text :
                List.of("=1+1", "＠家", "-", "'=x", "''+", "'tis", "a,\"b\";c", "007", "𠮷田 & <i>", "_x0041_")) {
            assertThat(from.add(text, "てすと").status()).isEqualTo(200);
        }
        from.confirm(
                from.upload("word,reading,weight,topics,language\n寿司,sushi,1e-9,food home,en\nword,word,1.125,,en"));
        byte[] file = from.export("?format=" + format);
        if (format.equals("CSV")) {
            assertThat(new String(file, UTF_8).lines()).noneMatch(line -> line.matches("\"?[=+＠-].*"));
        }
        Words to = personal();
        to.confirm(to.upload(file));
        assertThat(to.listed()).hasSize(12).isEqualTo(from.listed());
        assertThat(to.export("")).isEqualTo(from.export(""));
    }

    @Test
    void aFullDictionaryIsPagedAndSearchedAndTakesNoMore() throws Exception {
        Words words = personal();
        String file = IntStream.range(0, 20_000)
                .mapToObj(i -> "語" + i + ",ご")
                .collect(Collectors.joining("\n", "word,reading\n", "\n"));
        words.upload(file + "あ,あ").assertRefused("at most 20000 words");
        words.confirm(words.upload(file));
        assertThat(words.listed("?page=199")).hasSize(100);
        assertThat(words.listed("?find=19999")).containsExactly("語19999 ご 1");
        words.add("あ", "").assertRefused("at most 20000 words");
    }

    @Test
    void readingsAreProposedNoFasterThanAPersonCanCheckThem() throws Exception {
        Words words = personal();
        String file = IntStream.range(0, 201)
                .mapToObj(i -> "猫" + (char) ('あ' + i % 50) + (char) ('あ' + i / 50))
                .collect(Collectors.joining("\n", "word\n", ""));
        Client.Reply first = words.upload(file);
        assertThat(first.page().select("#unread input")).hasSize(200);
        words.confirm(first);
        assertThat(words.upload(file).page().select("#unread input")).hasSize(1);
    }

    @Test
    void anUnreadableFileIsRefusedWithItsCause() throws Exception {
        Words words = personal();
        words.upload("").assertRefused("is empty");
        words.upload("猫,ねこ").assertRefused("No row names the columns");
        words.upload("word\n\"猫").assertRefused("on line 2");
        words.upload(Arrays.copyOf(words.export("?format=XLSX"), 900)).assertRefused("workbook cannot be read");
    }

    @Test
    void changesAtTheSameMomentAreAllKept() throws Exception {
        Words words = personal();
        AtomicInteger next = new AtomicInteger();
        assertThat(Clinic.race(
                        6, () -> words.add("語" + next.incrementAndGet(), "ご").status()))
                .containsOnly(200);
        assertThat(words.listed()).hasSize(6);
        assertThat(words.page().select("#history li")).hasSize(6);
    }

    @Test
    void theTrailHasReadsAndChangesButItsChainHasNoWords() throws Exception {
        Words words = personal();
        words.add("花子", "はなこ");
        words.export("");
        List<Map<String, Object>> entries = clinic.database
                .sql("""
                        select action, changes, d::text as detail from audit_entry left join audit_detail d using (sequence)
                        where patient_ids = array[?::uuid] and action like 'DICTIONARY%' order by sequence
                        """)
                .param(words.path().split("/", -1)[2])
                .query()
                .listOfRows();
        assertThat(entries)
                .extracting(entry -> entry.get("action"))
                .containsExactly("DICTIONARY_CHANGED", "DICTIONARY_READ", "DICTIONARY_EXPORTED");
        assertThat(entries.get(0).get("changes")).asString().contains("version").doesNotContain("花子", "はなこ");
        assertThat(entries.get(0).get("detail")).asString().contains("花子");
    }

    private Words personal() throws Exception {
        return new Words(clinician, clinic.north.addPatient("Words " + UUID.randomUUID()) + "/dictionary");
    }
}
