package org.tsutae.wordfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.wordfile.BadWord.Fault;
import org.tsutae.wordfile.UnreadableFile.Reason;

class CsvWordsTest {
    private static final String PLAIN = "word,reading,weight,topics\n目高,めだか,1.5,animal\nお茶,おちゃ,,food home\n";
    private static final List<Word> WORDS = List.of(
            new Word("目高", "めだか", 1.5, Set.of(Topic.ANIMAL)), new Word("お茶", "おちゃ", 1, Set.of(Topic.FOOD, Topic.HOME)));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeByItsMark(String charset) {
        CsvWords read = CsvWords.read(("\uFEFF" + PLAIN).getBytes(Charset.forName(charset)), Language.JA);
        assertThat(words(read.table())).isEqualTo(WORDS);
        assertThat(read.guessedCharset()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE, 一, いち",
        "UTF-16BE, 一, いち",
        "windows-31j, 髙橋, たかはし",
        "windows-31j, 猫, neko",
        "windows-31j, ﾃﾚﾋﾞ, ﾃﾚﾋﾞ",
        "windows-1252, Müller, muller",
        "windows-1252, Renée, renee",
        "windows-1252, café, cafe",
        "windows-1252, O’Neill, oneill",
        "windows-1252, Ärger, arger"
    })
    void tellsUnmarkedEncodingsApart(String charset, String text, String reading) {
        byte[] file = ("word,reading\r\n" + text + "," + reading).getBytes(Charset.forName(charset));
        CsvWords read = CsvWords.read(file, Language.EN);
        assertThat(words(read.table())).extracting(Word::text).containsExactly(text);
        assertThat(read.guessedCharset().isPresent()).isEqualTo(charset.startsWith("windows"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "word;reading;weight;topics\r\n目高;めだか;1,500;animal\r\nお茶;おちゃ;;food, home",
                "word\treading\tweight\ttopics\r目高\tめだか\t1,5\tanimal\rお茶\tおちゃ\t\tfood;home\r",
                "sep=:\nword:reading:weight:topics\n目高:めだか:1.5:animal\nお茶:おちゃ:1:food|home",
                """
                Words
                for Mum, 2026

                ,,,
                ,Topics, READING ,Word *,Weight (optional),Note
                ,Animals,メダカ,目高,15e-1,"a
                fish"

                , "home, food",ｵﾁｬ,\u00a0お茶\u3000,,,,
                """,
                "単語，よみ，重み，話題\n目高，medaka，１．５，動物\n単語，よみ，重み，話題\nお茶，おちゃ，，飲み物、家"
            })
    void readsAFileHoweverItIsLaidOut(String file) {
        assertThat(read(file).bad()).isEmpty();
        assertThat(words(read(file))).isEqualTo(WORDS);
    }

    @Test
    void givesEachBadRowItsLineAndCause() {
        WordTable table = read("""
                word,reading,weight,topics,language
                "two
                lines",に

                ,ねこ
                犬
                Mike
                猫,猫
                R2,r2,,,en
                猫,ねこ,0
                猫,ねこ,NaN
                猫,ねこ,"1,250"
                猫,ねこ,1,pets
                猫,ねこ,1,,fr
                猫,ねこ,1,5,animal,ja
                %s,あ
                ねこ
                """.formatted("あ".repeat(101)));
        assertThat(table.bad())
                .extracting(WordTable.BadRow::line, row -> row.cause().fault())
                .containsExactly(
                        tuple(2L, Fault.UNPRINTABLE),
                        tuple(5L, Fault.NO_WORD),
                        tuple(6L, Fault.NO_READING),
                        tuple(7L, Fault.NO_READING),
                        tuple(8L, Fault.JAPANESE_READING),
                        tuple(9L, Fault.ENGLISH_READING),
                        tuple(10L, Fault.WEIGHT),
                        tuple(11L, Fault.WEIGHT),
                        tuple(12L, Fault.AMBIGUOUS_WEIGHT),
                        tuple(13L, Fault.TOPIC),
                        tuple(14L, Fault.LANGUAGE),
                        tuple(15L, Fault.EXTRA_CELLS),
                        tuple(16L, Fault.LONG_WORD));
        assertThat(table.bad().get(9).cause()).hasMessage("\"pets\": there is no such topic");
        assertThat(table.good()).extracting(WordTable.GoodRow::line).containsExactly(17L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234.5|1234.5", "1.234,5|1234.5", "1 234|1234", "1,234,567|1234567", "0,125|0.125", "1.234|1.234"
            })
    void readsAWeightThatCanMeanOnlyOneThing(String cell, double weight) {
        assertThat(Weights.read(cell)).isEqualTo(weight);
    }

    @Test
    void doesNotGuessWhetherAPointMarksThousands() {
        WordTable table = read("word\tweight\nあ\t1.200\nい\t0,5\nう\t1,200");
        assertThat(table.bad()).extracting(row -> row.cause().fault()).containsExactly(Fault.AMBIGUOUS_WEIGHT);
        assertThat(words(table)).extracting(Word::weight).containsExactly(0.5, 1.2);
        assertThat(words(read("word;weight\nあ;1.200\nい;0.5")))
                .extracting(Word::weight)
                .containsExactly(1.2, 0.5);
    }

    @Test
    void aDamagedByteSpoilsOnlyItsRow() {
        byte[] file = PLAIN.replace("目高", "目高#").getBytes(UTF_8);
        file[PLAIN.indexOf('目') + 6] = (byte) 0xFF;
        WordTable table = CsvWords.read(file, Language.JA).table();
        assertThat(table.bad()).extracting(row -> row.cause().fault()).containsExactly(Fault.DAMAGED);
        assertThat(words(table)).containsExactly(WORDS.get(1));
    }

    @Test
    void composesAccentsButKeepsTheKanjiOfAName() {
        assertThat(words(read("word,reading\nか\u3099き,\n大\uFA10,おおつか")))
                .extracting(Word::text)
                .containsExactly("がき", "大\uFA10");
    }

    @Test
    void aWordInKanaIsJapaneseWhateverTheListIs() {
        assertThat(CsvWords.read("word\nword\nねこ".getBytes(UTF_8), Language.EN)
                        .table()
                        .good())
                .extracting(row -> row.listed().language())
                .containsExactly(Language.EN, Language.JA);
    }

    @Test
    void refusesAWholeFileByNamingTheCause() {
        Map.of(
                        " \n,,\n",
                        Reason.EMPTY,
                        "PK\3\4\0\0",
                        Reason.NOT_TEXT,
                        "目高,めだか\n",
                        Reason.NO_HEADER,
                        "word,reading,よみ\n",
                        Reason.COLUMN_TWICE,
                        "word\n" + "あ\n".repeat(WordTable.MAX_ROWS),
                        Reason.TOO_MANY_ROWS,
                        "word" + ",".repeat(WordTable.MAX_COLUMNS),
                        Reason.TOO_MANY_COLUMNS,
                        " ".repeat((CsvWords.MAX_MEGABYTES << 20) + 1),
                        Reason.TOO_MANY_BYTES)
                .forEach((file, reason) -> assertThatThrownBy(() -> read(file))
                        .isInstanceOfSatisfying(
                                UnreadableFile.class,
                                e -> assertThat(e.reason()).isEqualTo(reason)));
        assertThatThrownBy(() -> read("word\nあ\n\"い\nう\n")).hasMessage("A quotation mark on line 3 is never closed.");
    }

    private static WordTable read(String file) {
        return CsvWords.read(file.getBytes(UTF_8), Language.JA).table();
    }

    static List<Word> words(WordTable table) {
        return table.good().stream().map(row -> row.listed().word()).toList();
    }
}
