package org.tsutae.agent.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.WordEvent.Candidate;

class TypedWordTest {

    @ParameterizedTest
    @ValueSource(strings = {"medaka", "MEDAKA", "めだか", "メダカ", "ﾒﾀﾞｶ"})
    void aJapaneseWordCanBeTypedInAnyScript(String typed) {
        assertThat(TypedWord.of(Dictionary.builtIn(Language.JA), typed, "").reading())
                .isEqualTo("めだか");
    }

    @Test
    void kanjiAreReadByTheDictionaryOrThePartner() {
        assertThat(TypedWord.of(Dictionary.builtIn(Language.JA), "飛行機", "")).isEqualTo(new Candidate("飛行機", "ひこうき"));
        assertThat(TypedWord.of(Dictionary.builtIn(Language.JA), "ALS", "エーエルエス"))
                .isEqualTo(new Candidate("ALS", "えーえるえす"));
        assertThatThrownBy(() -> TypedWord.of(Dictionary.builtIn(Language.JA), "架空太郎", ""))
                .hasMessage("reading.ja");
    }

    @Test
    void noKanjiIsPickedAmongWordsThatSoundAlike() {
        assertThat(TypedWord.of(Dictionary.builtIn(Language.JA), "itai", "")).isEqualTo(new Candidate("いたい", "いたい"));
    }

    @Test
    void anEnglishWordNeedNotBeInTheDictionary() {
        assertThat(TypedWord.of(Dictionary.builtIn(Language.EN), "Zorblax", ""))
                .isEqualTo(new Candidate("Zorblax", "zorblax"));
        assertThatThrownBy(() -> TypedWord.of(Dictionary.builtIn(Language.EN), "123", ""))
                .hasMessage("reading.en");
    }
}
