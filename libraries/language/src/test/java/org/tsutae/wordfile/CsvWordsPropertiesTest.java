package org.tsutae.wordfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;

class CsvWordsPropertiesTest {
    @Property(tries = 300, seed = "7")
    void whatIsSavedIsReadBack(
            @ForAll("words") List<Word> words,
            @ForAll("separators") char separator,
            @ForAll("charsets") String charset,
            @ForAll boolean guarded)
            throws IOException {
        StringBuilder file = new StringBuilder();
        try (CSVPrinter out = new CSVPrinter(
                file, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
            out.printRecord("reading", "word", "topics", "weight");
            for (Word word : words) {
                String text = Apostrophes.keepOwn(word.text());
                String weight = String.valueOf(word.weight());
                out.printRecord(
                        word.reading(),
                        guarded && "=+-@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text,
                        word.topics().stream().map(Topic::id).collect(Collectors.joining(", ")),
                        separator == ';' ? weight.replace('.', ',') : weight);
            }
        }
        WordTable table = CsvWords.read(file.toString().getBytes(Charset.forName(charset)), Language.JA)
                .table();
        assertThat(table.bad()).isEmpty();
        assertThat(CsvWordsTest.words(table)).isEqualTo(words);
    }

    @Property(tries = 1000, seed = "8")
    void damageGivesRowsOrACauseAndNeverACrash(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = "sep=;\nword;reading;weight;topics\n\"目;高\";めだか;1,5;animal\ncafé;kafe;2e3;\n".getBytes(UTF_8);
        for (int i = random.nextInt(6); i >= 0; i--) {
            file[random.nextInt(file.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : file[random.nextInt(file.length)];
        }
        try {
            WordTable table = CsvWords.read(file, Language.JA).table();
            assertThat(Dictionary.of(Language.JA, CsvWordsTest.words(table)).size())
                    .isEqualTo(table.good().size());
            assertThat(table.bad())
                    .allSatisfy(row -> assertThat(row.cause().getMessage()).hasLineCount(1));
        } catch (UnreadableFile e) {
            assertThat(e.getMessage()).hasLineCount(1);
        }
    }

    @Provide
    Arbitrary<List<Word>> words() {
        return Combinators.combine(
                        Arbitraries.strings()
                                .withChars("'=+-@\",;|# aZ1表能ソ一ｱあ")
                                .ofMaxLength(6)
                                .map(String::strip)
                                .filter(text -> !text.isEmpty()),
                        Arbitraries.strings().withChars("あがきゃんぽ").ofMinLength(1).ofMaxLength(8),
                        Arbitraries.doubles().between(0.001, 1e8).ofScale(3),
                        Arbitraries.of(Topic.class).set().ofMaxSize(3))
                .as(Word::new)
                .list()
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', ';', '\t', '|');
    }

    @Provide
    Arbitrary<String> charsets() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-31j");
    }
}
