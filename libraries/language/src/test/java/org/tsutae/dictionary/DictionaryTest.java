package org.tsutae.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.tsutae.language.Language.EN;
import static org.tsutae.language.Language.JA;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.vowels.Key;

class DictionaryTest {
    private final Dictionary dictionary = Dictionary.of(
            JA,
            List.of(
                    new Word("鳩", "ハト", 2, Set.of(Topic.ANIMAL)),
                    new Word("猫", "ねこ", 5, Set.of(Topic.ANIMAL)),
                    new Word("人", "ひと", 9, Set.of(Topic.PEOPLE)),
                    new Word("桃", "もも", 3, Set.of(Topic.FOOD)),
                    new Word("もも", "もも", 1, Set.of(Topic.BODY)),
                    new Word("心", "こころ", 4, Set.of()),
                    new Word("戸", "と", 1, Set.of()),
                    new Word("飛行機", "ひこうき", 1, Set.of())));

    @Test
    void looksUpBestFirst() {
        Key key = Key.parse(JA, "O,O,END");
        assertThat(dictionary.lookUp(key)).extracting(Word::text).containsExactly("桃", "もも");
        assertThat(dictionary.lookUp(key, Topic.BODY)).extracting(Word::text).containsExactly("もも");
    }

    @Test
    void countsEndAsASymbolWhenOneOff() {
        Key key = Key.parse(JA, "O,O,END");
        assertThat(dictionary.oneOff(key)).extracting(Word::text).containsExactly("人", "猫", "心", "鳩", "戸");
        assertThat(dictionary.oneOff(key, Topic.ANIMAL))
                .extracting(Word::reading)
                .containsExactly("ねこ", "はと");
    }

    @ParameterizedTest
    @ValueSource(strings = {"飛行機", " 飛行機 ", "ひこうき", "ﾋｺｳｷ", "Hikouki", "hikōki", "hikoki", "ヒコーキ"})
    void findsAWordHoweverItIsTyped(String typed) {
        assertThat(dictionary.find(typed)).extracting(Word::text).containsExactly("飛行機");
    }

    @Test
    void findsTheWrittenFormBeforeItsHomophones() {
        assertThat(dictionary.find("もも")).extracting(Word::text).containsExactly("もも", "桃");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "犬", "inu", "<b>", "12"})
    void findsNothingForAnythingElse(String typed) {
        assertThat(dictionary.find(typed)).isEmpty();
    }

    @Test
    void refusesWhatIsOfAnotherLanguage() {
        assertThatIllegalArgumentException().isThrownBy(() -> dictionary.lookUp(Key.parse(EN, "415")));
        assertThatIllegalArgumentException().isThrownBy(() -> Dictionary.of(EN, dictionary.words()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAWeightThatIsNoLikelihood(double weight) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Word("cat", "cat", weight, Set.of()));
    }

    @Test
    void refusesAWordListOfAnotherVersion() {
        assertThatIllegalStateException()
                .isThrownBy(() -> WordListFile.read(new BufferedReader(new StringReader("tsutae-words\t2\n"))));
    }

    @ParameterizedTest
    @CsvSource({"Animals, ANIMAL", "' care ', CARE", "colors, COLOUR", "clothes, CLOTHING", "person, PEOPLE"})
    void knowsATopicByItsEverydayNames(String name, Topic topic) {
        assertThat(Topic.of(name)).isEqualTo(topic);
    }

    @Test
    void listsTheTopicsForAnUnknownOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Topic.of("cars"))
                .withMessageContainingAll("cars", "care, feeling", "transport");
    }
}
