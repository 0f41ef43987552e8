package org.tsutae.agent.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.language.Language;
import org.tsutae.vowels.Key;

class WordsCommandTest {
    private static CommandRun words(String arguments) {
        return CommandRun.of(("words " + arguments).split(" ", -1));
    }

    private static List<String> field(String name, String arguments) {
        return words(arguments + " --json").json().get("words").findValuesAsString(name);
    }

    @Test
    void givesProgramsEveryWordOfAKeyBestFirst() {
        assertThat(field("word", "--lang en 4,1,5"))
                .contains("data", "date", "sports")
                .isEqualTo(Dictionary.builtIn(Language.EN).lookUp(Key.parse(Language.EN, "415")).stream()
                        .map(word -> word.text())
                        .toList());
    }

    @Test
    void keepsOnlyTheWordsOfATopic() {
        assertThat(field("reading", "--lang ja E,A,A")).contains("めだか", "てがら");
        assertThat(field("reading", "--lang ja E,A,A --topic animal"))
                .startsWith("めだか")
                .doesNotContain("てがら");
    }

    @Test
    void addsTheWordsOneOffAfterTheExactOnes() {
        List<String> exact = field("reading", "--lang ja E,I,A");
        List<String> near = field("reading", "--lang ja E,I,A --near");
        assertThat(exact).contains("えいが").doesNotContain("れきし");
        assertThat(near.subList(0, exact.size())).isEqualTo(exact);
        assertThat(near).contains("れきし").doesNotContain("ひこうき");
    }

    @Test
    void showsPeopleKanjiKanaAndRomaji() {
        CommandRun run = words("--lang JA e a a --topic animals --near");
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("for E,A,A (animal)", "目高  めだか  medaka", "one off");
    }

    @Test
    void saysWhatToTryWhenNothingFits() {
        CommandRun run = words("--lang en 2 --topic colour");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("0 words for 2,END,END", "--near");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --lang fr E,A,A              | use en or ja
            --lang ja E,X,A              | "X" cannot be part of a key
            --lang en E,A,A              | such as 4,1,5
            --lang ja E,A,A --topic cars | use one of care
            --lang ja                    | KEY
            E,A,A                        | --lang
            """)
    void refusesBadInputInOneLine(String arguments, String cause) {
        CommandRun run = words(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }
}
