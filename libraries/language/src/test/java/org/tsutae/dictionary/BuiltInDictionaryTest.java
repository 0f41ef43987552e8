package org.tsutae.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.language.Language.EN;
import static org.tsutae.language.Language.JA;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.vowels.Key;

class BuiltInDictionaryTest {
    private final Dictionary japanese = Dictionary.builtIn(JA);
    private final Dictionary english = Dictionary.builtIn(EN);

    @ParameterizedTest
    @EnumSource
    void holdsTwentyThousandWordsWithFlattenedWeightsAndEveryTopic(Language language) {
        List<Word> words = Dictionary.builtIn(language).words();
        assertThat(words.stream()
                        .map(word -> word.text() + "/" + word.reading())
                        .distinct()
                        .count())
                .isEqualTo(20_000);
        assertThat(words.get(0).weight() / words.get(words.size() - 1).weight()).isBetween(10.0, 100.0);
        for (Topic topic : Topic.values()) {
            assertThat(words.stream().filter(word -> word.topics().contains(topic)))
                    .as(topic.id())
                    .hasSizeGreaterThan(20);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "medaka, 目高, EAA",
        "fuantei, 不安定, UAO",
        "fuan, 不安, UAO",
        "fuman, 不満, UAO",
        "rekishi, 歴史, EII",
        "hikouki, 飛行機, IOU",
        "jidousha, 自動車, IOU",
        "arigatai, ありがたい, AIA",
        "eiga, 映画, EIA",
        "heiwa, 平和, EIA",
        "shizen, 自然, IEO",
        "rōma, ローマ, OA",
        "erebētā, エレベーター, EEE",
        "hato, 鳩, AO",
        "neko, 猫, EO",
        "hito, 人, IO"
    })
    void hasEveryWordOfThePaper(String romaji, String text, String key) {
        assertThat(japanese.find(romaji)).extracting(Word::text).contains(text);
        assertThat(japanese.lookUp(Key.parse(JA, key))).extracting(Word::text).contains(text);
    }

    @Test
    void leadsToTheAnimalsThatThePartnersOfSubjectAFound() {
        assertThat(japanese.lookUp(Key.parse(JA, "E,A,A"), Topic.ANIMAL).get(0).reading())
                .isEqualTo("めだか");
        assertThat(japanese.oneOff(Key.parse(JA, "O,O,END"), Topic.ANIMAL))
                .extracting(Word::text)
                .contains("鳩", "猫");
    }

    @Test
    void putsEnglishBaseFormsAboveInflections() {
        assertThat(english.lookUp(Key.parse(EN, "4,1,5")))
                .extracting(Word::text)
                .contains("data")
                .containsSubsequence("date", "dates")
                .containsSubsequence("sport", "sports");
    }

    @ParameterizedTest
    @CsvSource({"JA, 吸引", "JA, 呼吸器", "JA, 車椅子", "JA, かゆい", "JA, ありがとう", "EN, suction", "EN, itchy", "EN, thank you"})
    void ranksWordsOfCareAndFeelingHigh(Language language, String text) {
        assertThat(Dictionary.builtIn(language).words().subList(0, 600))
                .extracting(Word::text)
                .contains(text);
    }

    @Test
    void tellsHomophonesApartByKanjiWithTheLikelierFirst() {
        assertThat(japanese.find("itai")).extracting(Word::text).containsSubsequence("痛い", "遺体");
    }

    @ParameterizedTest
    @CsvSource({"EN, mph", "EN, xiv", "EN, 'em", "EN, obama", "EN, retard", "JA, 婚", "JA, 公司", "JA, 土人", "JA, 手放せる"})
    void leavesOutAbbreviationsFragmentsNamesAndSlurs(Language language, String text) {
        assertThat(Dictionary.builtIn(language).words())
                .noneMatch(word -> word.text().equalsIgnoreCase(text));
    }

    @Test
    void showsRomajiThatGivesTheKeyOfItsWord() {
        assertThat(japanese.words())
                .filteredOn(word -> !Key.of(JA, Readings.romaji(word.reading())).equals(Key.of(JA, word.reading())))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jumandic", "kuromoji", "icu", "wordnet", "sphinx"})
    void shipsTheNoticeOfEachSource(String source) {
        assertThat(Dictionary.class.getResource("licences/" + source + ".txt")).isNotNull();
    }
}
