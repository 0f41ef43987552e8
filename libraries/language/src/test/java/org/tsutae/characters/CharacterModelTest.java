package org.tsutae.characters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CharacterModelTest {
    @Property(seed = "1", tries = 200)
    void everyContextGivesADistributionWithNoZero(@ForAll Alphabet alphabet, @ForAll long seed) {
        Random random = new Random(seed);
        String typed = random.ints(random.nextInt(9), 0, alphabet.symbols().length())
                .mapToObj(i -> alphabet.symbols().substring(i, i + 1))
                .collect(Collectors.joining());
        double[] next = CharacterModel.builtIn(alphabet)
                .learning(List.of(typed + typed))
                .next(typed);
        assertThat(Arrays.stream(next).sum()).isCloseTo(1, within(1e-9));
        assertThat(Arrays.stream(next).min().orElseThrow()).isPositive();
    }

    @Property(seed = "2", tries = 300)
    void anyTextFoldsToTheKeyboardsSymbols(@ForAll Alphabet alphabet, @ForAll String text) {
        String folded = alphabet.fold(text + "ヴぱゝｶﾞー");
        assertThat(folded.chars()).allMatch(symbol -> alphabet.symbols().indexOf(symbol) >= 0);
    }

    @Test
    void kanaIsTypedWithMarksAndReadWithout() {
        assertThat(Alphabet.KANA.fold("がっこうのパン、ｺｰﾋｰ。")).isEqualTo("か゛つ小こうのは゛゛んこおひい。");
        assertThat(Alphabet.KANA.written("か゛つ小こうのは゛゛ん。")).isEqualTo("がっこうのぱん。");
        assertThat(Alphabet.KANA.written("゛ま゛ん小は゛゛゛")).isEqualTo("゛ま゛ん小ぱ゛");
        assertThat(Alphabet.KANA.loses("水")).isTrue();
        assertThat(Alphabet.KANA.loses("小")).isTrue();
        assertThat(Alphabet.KANA.loses("コーヒー、ください")).isFalse();
    }

    @Test
    void englishLosesItsCaseAccentsAndPunctuation() {
        assertThat(Alphabet.LETTERS.fold(" I can’t,  go to the Café! ")).isEqualTo("I_CANT_GO_TO_THE_CAFE");
        assertThat(Alphabet.LETTERS.loses("room 4")).isTrue();
        assertThat(Alphabet.LETTERS.loses("café?")).isFalse();
    }

    @Test
    void aPatientsOwnNameBecomesLikelyForThemAlone() {
        CharacterModel general = CharacterModel.builtIn(Alphabet.LETTERS);
        double before = general.bits("CALL_ZEPHYRA_");
        CharacterModel own = general.learning(Collections.nCopies(5, "WHERE_IS_ZEPHYRA_"));
        assertThat(own.bits("CALL_ZEPHYRA_")).isLessThan(before - 10);
        assertThat(Completions.of(own, "CALL_ZEP").get(0).rest()).isEqualTo("HYRA_");
        assertThat(general.bits("CALL_ZEPHYRA_")).isEqualTo(before);
    }

    @Test
    void completionsComeOnlyOnceAWordIsBegun() {
        CharacterModel english = CharacterModel.builtIn(Alphabet.LETTERS);
        assertThat(Completions.of(english, "THANK_")).isEmpty();
        assertThat(Completions.of(english, "THANK_Y").get(0).rest()).isEqualTo("OU_");
        assertThat(Completions.of(CharacterModel.builtIn(Alphabet.KANA), "ありか゛")
                        .get(0)
                        .rest())
                .isEqualTo("とう");
    }
}
