package org.tsutae.guided;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.language.Mora;
import org.tsutae.language.Readings;

class AspectTest {
    @ParameterizedTest
    @CsvSource({
        "VOWEL, めだか, 2, A",
        "VOWEL, めだか, 4, END",
        "VOWEL, ふあんてい, 3, O",
        "VOWEL, きゃっしゅ, 2, U",
        "VOWEL, ろーま, 3, END",
        "ROW, めだか, 2, T",
        "ROW, ぱん, 1, H",
        "ROW, ぱん, 2, W",
        "ROW, じどうしゃ, 4, S",
        "ROW, ゔぁいおりん, 1, A",
        "ROW, ふぉーく, 2, K",
        "KANA, きゃっしゅ, 1, きゃ",
        "MARK, きゃっしゅ, 1, っ",
        "MARK, きゃっしゅ, 2, ''",
        "MARK, こここー, 3, ー",
        "MARK, こここー, 2, ''",
        "LETTER, otter, 3, t",
        "LETTER, otter, 6, END",
        "WORD, otter, 0, otter"
    })
    void countsAsAPatientDoes(Aspect aspect, String reading, int position, String value) {
        assertThat(aspect.of(reading, position)).isEqualTo(value);
    }

    @Test
    void everyBuiltInWordHasARowAndAVowelAtEachPosition() {
        for (Word word : Dictionary.builtIn(Language.JA).words()) {
            List<Mora> morae = Mora.in(word.reading());
            assertThat(morae.stream().map(Mora::vowel).toList()).isEqualTo(Readings.vowels(word.reading()));
            assertThat(Mora.ROWS.containsAll(morae.stream().map(Mora::row).toList()))
                    .isTrue();
        }
    }
}
