package org.tsutae.vowels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tsutae.language.Language.EN;
import static org.tsutae.language.Language.JA;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.language.Language;

class KeyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            medaka   | めだか     | E,A,A
            fuantei  | ふあんてい | U,A,O
            rekishi  | れきし     | E,I,I
            hikouki  | ひこうき   | I,O,U
            jidousha | じどうしゃ | I,O,U
            arigatai | ありがたい | A,I,A
            eiga     | えいが     | E,I,A
            heiwa    | へいわ     | E,I,A
            shizen   | しぜん     | I,E,O
            rōma     | ローマ     | O,A,END
            erebētā  | エレベーター | E,E,E
            kitte    | きって     | I,E,END
            kyouto   | きょうと   | O,U,O
            sofā     | ソファー   | O,A,END
            te       | て         | E,END,END
            """)
    void takesTheVowelsOfTheFirstThreeMorae(String romaji, String kana, String key) {
        assertThat(Key.of(JA, kana)).hasToString(key);
        assertThat(Key.of(JA, romaji)).hasToString(key);
    }

    @ParameterizedTest
    @CsvSource({"data, 415", "date, 415", "Sports, 415", "a, 1", "TV, 52", "I'm ok, 435"})
    void takesTheColumnsOfTheFirstThreeLetters(String word, String key) {
        assertThat(Key.of(EN, word)).isEqualTo(Key.parse(EN, key));
    }

    @Test
    void listsEachLetterInTheColumnThatItIsLookedUpIn() {
        assertThat(Key.symbols(EN).stream().map(Key::letters))
                .containsExactly("AFKPUZ", "BGLQV", "CHMRW", "DINSX", "EJOTY", "");
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            String typed = String.valueOf(letter);
            assertThat(Key.letters(Key.of(EN, typed).symbols().get(0))).contains(typed);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JA | e, a, a     | E,A,A
            JA | eaa         | E,A,A
            JA | Ｅ，Ａ，Ａ  | E,A,A
            JA | え、あ、ア  | E,A,A
            JA | U A NN      | U,A,O
            JA | u,a,n       | U,A,O
            JA | O, A, (End) | O,A,END
            JA | eend        | E,END,END
            JA | o,a         | O,A,END
            EN | ４１５      | 4,1,5
            EN | 4,1,6       | 4,1,END
            """)
    void readsAKeyHoweverItIsTyped(Language language, String typed, String key) {
        assertThat(Key.parse(language, typed)).hasToString(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JA | ' , '   | empty
            JA | E,X,A   | "X" cannot be part of a key
            JA | 4,1,5   | A Japanese key
            EN | E,A,A   | An English key
            EN | 4,1,7   | "7"
            JA | E,A,A,A | three symbols, not 4
            JA | END,A,A | cannot start with END
            JA | A,END,A | Only END can follow END
            """)
    void saysWhyItIsNoKey(Language language, String typed, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Key.parse(language, typed))
                .withMessageContaining(cause);
    }

    @Test
    void changesOneSymbolAndStaysAKey() {
        Key key = Key.parse(JA, "E,I,A");
        assertThat(key.with(3, "I")).hasToString("E,I,I");
        assertThat(key.with(2, "END")).hasToString("E,END,END");
        assertThat(key.with(2, "END").with(2, "O")).hasToString("E,O,END");
        assertThatIllegalArgumentException().isThrownBy(() -> key.with(1, "END"));
        assertThatIllegalArgumentException().isThrownBy(() -> key.with(2, "END").with(3, "A"));
        assertThatIllegalArgumentException().isThrownBy(() -> key.with(4, "A"));
    }

    @Test
    void countsDifferencesWithinOneLanguage() {
        Key key = Key.parse(JA, "O,O,END");
        assertThat(key.differences(key)).isZero();
        assertThat(key.differences(Key.of(JA, "neko"))).isOne();
        assertThat(key.differences(Key.of(JA, "medaka"))).isEqualTo(3);
        assertThatIllegalArgumentException().isThrownBy(() -> key.differences(Key.parse(EN, "4")));
    }

    @Property(seed = "11", tries = 300)
    void everyReadingHasAKeyThatReadsBack(
            @ForAll @CharRange(from = 'ぁ', to = 'ゖ') @StringLength(max = 5) String start) {
        Key key = Key.of(JA, start + "か");
        assertThat(Key.parse(JA, key.toString())).isEqualTo(key);
    }
}
