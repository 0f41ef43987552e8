package org.tsutae.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.characters.Alphabet;
import org.tsutae.characters.CharacterModel;

class MasteryPhraseTest {
    @ParameterizedTest
    @CsvSource({"1, 5, 1e9", "2, 2, 1e9", "3, 1, 1e9", "4, 0.5, 0.9999", "5, 0.3, 0.5"})
    void eachLetterIsAsLikelyAsItsLevelSays(int level, double least, double most) {
        Map<MasteryPhrase, List<Double>> ratios = IntStream.range(0, 9)
                .mapToObj(i -> MasteryPhrase.at(level, 1 + i / 3, 1 + i % 3))
                .collect(Collectors.toMap(phrase -> phrase, MasteryPhraseTest::ratios));
        assertThat(ratios)
                .hasSize(9)
                .allSatisfy((phrase, letters) -> assertThat(letters)
                        .as("%s", phrase)
                        .isNotEmpty()
                        .allMatch(ratio -> ratio >= least && ratio <= most));
    }

    private static List<Double> ratios(MasteryPhrase phrase) {
        return IntStream.range(0, phrase.word().length())
                .mapToObj(i -> {
                    double[] next = CharacterModel.builtIn(Alphabet.LETTERS)
                            .next(phrase.before() + phrase.word().substring(0, i));
                    int letter =
                            Alphabet.LETTERS.symbols().indexOf(phrase.word().charAt(i));
                    double own = next[letter];
                    next[letter] = 0;
                    return own / Arrays.stream(next).max().orElseThrow();
                })
                .toList();
    }
}
