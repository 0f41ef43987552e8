package org.tsutae.agent.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.WordEvent.Candidate;

class TypedWordTest {

    @ParameterizedTest
    @ValueSource(strings = {"medaka", "MEDAKA", "めだか", "メダカ", "ﾒﾀﾞｶ"})
    void aJapaneseWordCanBeTypedInAnyScript(String typed) {
        assertThat(TypedWord.of(Language.JA, typed, "").reading()).isEqualTo("めだか");
    }

    @Test
    void kanjiAreReadByTheDictionaryOrThePartner() {
        assertThat(TypedWord.of(Language.JA, "飛行機", "")).isEqualTo(new Candidate("飛行機", "ひこうき"));
        assertThat(TypedWord.of(Language.JA, "ALS", "エーエルエス")).isEqualTo(new Candidate("ALS", "えーえるえす"));
        assertThatThrownBy(() -> TypedWord.of(Language.JA, "架空太郎", "")).hasMessage("reading.ja");
    }

    @Test
    void noKanjiIsPickedAmongWordsThatSoundAlike() {
        assertThat(TypedWord.of(Language.JA, "itai", "")).isEqualTo(new Candidate("いたい", "いたい"));
    }

    @Test
    void anEnglishWordNeedNotBeInTheDictionary() {
        assertThat(TypedWord.of(Language.EN, "Zorblax", "")).isEqualTo(new Candidate("Zorblax", "zorblax"));
        assertThatThrownBy(() -> TypedWord.of(Language.EN, "123", "")).hasMessage("reading.en");
    }
}
