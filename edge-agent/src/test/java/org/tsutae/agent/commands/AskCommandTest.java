package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.guided.Aspect;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

class AskCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ja, めだか, 目高", "en, otter, otter"})
    void confirmsAWordAndBeginsTheNextFromTheSamePrior(String language, String reading, String word) {
        List<JsonNode> lines = converse(reading, 2, "--lang", language, "--accuracy", "0.95", "--seed", "1");

        List<JsonNode> confirmed =
                lines.stream().filter(line -> type(line).equals("confirmed")).toList();
        assertThat(confirmed).hasSize(2).containsOnly(confirmed.get(0));
        assertThat(confirmed.get(0).get("word").asString()).isEqualTo(word);
        assertThat(confirmed.get(0).get("probability").asDouble()).isBetween(0.99, 1.0);
        assertThat(confirmed.get(0).get("answers").asInt()).isEqualTo(lines.indexOf(confirmed.get(0)));
        assertThat(lines.stream().filter(line -> type(line).equals("question")))
                .allSatisfy(question -> {
                    assertThat(question.get("kind").asString()).isIn("vowel", "row", "letter", "word");
                    assertThat(question.get("text").asString()).doesNotContain("{", "END");
                })
                .extracting(question -> question.get("negated").asBoolean())
                .contains(true, false);
    }

    @Test
    void aFileReplacesTheDictionaryAndOtherWordsAreSpelledOnlyOnRequest() throws IOException {
        String file = Files.write(
                        folder.resolve("words.csv"),
                        "Word;Reading;Topics\r\n痛い;イタイ;aches\r\n遺体;いたい\r\n水;みず\r\n"
                                .getBytes(Charset.forName("windows-31j")))
                .toString();

        JsonNode homophones = lastConfirmed(converse("いたい", 1, "--lang", "ja", "--dictionary", file))
                .orElseThrow();
        assertThat(homophones.get("homophones").valueStream().map(JsonNode::asString))
                .containsExactly("痛い", "遺体");
        assertThat(lastConfirmed(converse("がっこー", 1, "--lang", "ja", "--dictionary", file)))
                .isEmpty();
        assertThat(lastConfirmed(converse("がっこー", 1, "--lang", "ja", "--dictionary", file, "--spell"))
                        .orElseThrow()
                        .get("word")
                        .asString())
                .isEqualTo("がっこー");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, ゼリー, パジャマ, コーヒー",
        "UTF-8, ｾﾞﾘｰ, ﾊﾟｼﾞｬﾏ, ｺ-ﾋ-",
        "windows-31j, ｾﾞﾘｰ, ﾊﾟｼﾞｬﾏ, ｺｰﾋｰ",
        "windows-31j, セ゛リ―, ハ゜シ゛ャマ, コ－ヒ－"
    })
    void katakanaReadingsGiveTheSameQuestionsAsHiragana(String charset, String jelly, String pyjamas, String coffee)
            throws IOException {
        String table = "word,reading\r\n寒天,%s\r\n寝巻,%s\r\n珈琲,%s\r\n";
        Path clean = Files.writeString(folder.resolve("clean.csv"), table.formatted("ぜりー", "ぱじゃま", "こーひー"));
        Path other = Files.writeString(
                folder.resolve("other.csv"), table.formatted(jelly, pyjamas, coffee), Charset.forName(charset));

        List<JsonNode> lines = converse("ぜりー", 1, "--lang", "ja", "--seed", "1", "--dictionary", other.toString());

        assertThat(lastConfirmed(lines).orElseThrow().get("reading").asString()).isEqualTo("ぜりー");
        assertThat(lines)
                .isEqualTo(converse("ぜりー", 1, "--lang", "ja", "--seed", "1", "--dictionary", clean.toString()));
    }

    @Test
    void unclearRepeatsTheQuestionAndNewBeginsAgain() {
        CommandRun run =
                CommandRun.withInput("\uFEFFYES\r\n\r\n unclear\nnew", "ask", "--lang", "en", "--json", "--seed", "3");

        List<JsonNode> lines =
                run.out().lines().map(line -> Json.read(line, JsonNode.class)).toList();
        assertThat(run.status()).isZero();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(2)).isEqualTo(lines.get(1));
        assertThat(lines.get(3).get("among"))
                .isEqualTo(lines.get(0).get("among"))
                .isNotEqualTo(lines.get(1).get("among"));
    }

    @Test
    void aPersonsSlipIsAskedAgainButAProgramsIsRefused() {
        CommandRun person = CommandRun.withInput("yse\ny\n", "ask", "--lang", "en");
        CommandRun program = CommandRun.withInput("yse\n", "ask", "--lang", "en", "--json");

        assertThat(person.status()).isZero();
        assertThat(person.out()).contains("Guesses", "2. ").doesNotContain("3. ");
        assertThat(program.status()).isEqualTo(2);
        assertThat(program.err()).hasLineCount(1).contains("yse");
        assertThat(CommandRun.withInput("y".repeat(2000), "ask", "--lang", "en").err())
                .contains("at most 1000");
    }

    @Test
    void badInputNamesItsCause() throws IOException {
        Path file = Files.writeString(folder.resolve("words.csv"), "word,reading\n水,みず\n猫,\n");

        assertThat(CommandRun.of("ask", "--lang", "ja", "--dictionary", file.toString())
                        .err())
                .contains("line 3", "reading");
        assertThat(CommandRun.of(
                                "ask",
                                "--lang",
                                "ja",
                                "--dictionary",
                                folder.resolve("none").toString())
                        .err())
                .contains("no file");
        assertThat(CommandRun.of("ask", "--lang", "ja", "--accuracy", "0.5").err())
                .contains("--accuracy");
    }

    /** Answers truly until so many words are confirmed, or 300 lines have come. */
    private static List<JsonNode> converse(String meant, int words, String... options) {
        StringWriter out = new StringWriter();
        Supplier<List<JsonNode>> lines = () -> out.toString()
                .lines()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
        BufferedReader patient = new BufferedReader(Reader.nullReader()) {
            private StringReader reply = new StringReader("");

            @Override
            public int read() throws IOException {
                int character = reply.read();
                if (character >= 0) {
                    return character;
                }
                List<JsonNode> said = lines.get();
                if (said.size() > 300
                        || said.stream()
                                        .filter(line -> type(line).equals("confirmed"))
                                        .count()
                                == words) {
                    return -1;
                }
                reply = new StringReader(isTrue(said.get(said.size() - 1), meant) ? "yes\n" : "no\n");
                return reply.read();
            }
        };
        String[] arguments =
                Stream.concat(Stream.of("ask", "--json"), Stream.of(options)).toArray(String[]::new);
        assertThat(Tsutae.run(patient, new PrintWriter(out), new PrintWriter(new StringWriter()), arguments))
                .isZero();
        return lines.get();
    }

    private static boolean isTrue(JsonNode question, String meant) {
        String value = Aspect.valueOf(question.get("kind").asString().toUpperCase(Locale.ROOT))
                .of(meant, question.path("position").asInt(0));
        return question.get("among").valueStream().map(JsonNode::asString).anyMatch(value::equals)
                != question.get("negated").asBoolean();
    }

    private static Optional<JsonNode> lastConfirmed(List<JsonNode> lines) {
        return lines.stream().filter(line -> type(line).equals("confirmed")).reduce((first, later) -> later);
    }

    private static String type(JsonNode line) {
        return line.get("type").asString();
    }
}
