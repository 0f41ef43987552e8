package org.tsutae.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tsutae.language.Language.EN;
import static org.tsutae.language.Language.JA;

import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JA | メダカ      | めだか
            JA | ﾒﾀﾞｶ        | めだか
            JA | ｴﾚﾍﾞｰﾀｰ     | えれべーたー
            JA | ' Ｍｅｄａｋａ ' | めだか
            JA | ﾊﾟｼﾞｬﾏ       | ぱじゃま
            JA | ｳﾞｧｲｵﾘﾝ      | ゔぁいおりん
            JA | ﾜﾞｲｵﾘﾝ       | ゔぁいおりん
            JA | う゛ぁいおりん | ゔぁいおりん
            JA | ハ゜シ゛ャマ | ぱじゃま
            JA | はﾟしﾞゃま    | ぱじゃま
            JA | ｺ-ﾋ-        | こーひー
            JA | コ―ヒ‐      | こーひー
            JA | コ－ヒ−      | こーひー
            JA | ら～め〜ん  | らーめーん
            JA | ｼﾞｮﾝ･ｽﾐｽ     | じょんすみす
            JA | いすゞ      | いすず
            JA | rohma       | ろーま
            JA | ro-ma       | ろーま
            JA | ohayou      | おはよう
            JA | fuanntei    | ふあんてい
            JA | shizenn     | しぜん
            JA | sizen       | しぜん
            JA | konnichiwa  | こんにちわ
            JA | shimbun     | しんぶん
            JA | hon ya      | ほんや
            EN | Thank you   | thankyou
            EN | Café        | cafe
            EN | don’t       | dont
            EN | Ｔ-shirt    | tshirt
            """)
    void normalisesWhatPeopleType(Language language, String typed, String reading) {
        assertThat(Readings.normalise(language, typed)).isEqualTo(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JA | 目高  | "目" is a kanji
            JA | ねこ2 | "2" is a digit
            JA | cat   | "c" makes no syllable
            JA | ﾏﾞﾏ   | cannot be spelled
            JA | ゛か  | cannot be spelled
            JA | ーっ  | empty
            JA | ''    | empty
            EN | ' - ' | empty
            EN | mp3   | "3" is a digit
            EN | ねこ  | "ね" cannot be spelled
            """)
    void saysWhyItIsNoReading(Language language, String typed, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Readings.normalise(language, typed))
                .withMessageContaining(cause);
    }

    @Test
    void everyKanaReadsAlikeInEachOfItsSpellings() {
        String halfWidth = "ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ"
                + "ｳﾞｶﾞｷﾞｸﾞｹﾞｺﾞｻﾞｼﾞｽﾞｾﾞｿﾞﾀﾞﾁﾞﾂﾞﾃﾞﾄﾞﾊﾞﾋﾞﾌﾞﾍﾞﾎﾞﾊﾟﾋﾟﾌﾟﾍﾟﾎﾟ";
        String hiragana = "をぁぃぅぇぉゃゅょっーあいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわん" + "ゔがぎぐげござじずぜぞだぢづでどばびぶべぼぱぴぷぺぽ";

        assertThat(List.of(
                        halfWidth,
                        halfWidth.replace('ﾞ', '゛').replace('ﾟ', '゜'),
                        Normalizer.normalize(halfWidth, Normalizer.Form.NFKC),
                        Normalizer.normalize(hiragana, Normalizer.Form.NFD)))
                .allSatisfy(typed -> assertThat(Readings.normalise(JA, typed)).isEqualTo(hiragana));
    }

    @Test
    void aHalfWidthVoicingMarkDoesNotCountTowardsTheLimit() {
        assertThat(Readings.normalise(JA, "ｶﾞ".repeat(100))).isEqualTo("が".repeat(100));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Readings.normalise(JA, "ｶﾞ".repeat(101)))
                .withMessageContaining("at most 100");
    }

    @Test
    void refusesMoreThanAHundredCharacters() {
        assertThat(Readings.normalise(EN, "a".repeat(100))).hasSize(100);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Readings.normalise(EN, "a".repeat(101)))
                .withMessageContaining("at most 100");
    }

    @ParameterizedTest
    @CsvSource({
        "めだか, medaka",
        "ろーま, rōma",
        "えれべーたー, erebētā",
        "じどうしゃ, jidousha",
        "ふあんてい, fuantei",
        "まっちゃ, matcha",
        "きっぷ, kippu",
        "きんえん, kin'en",
        "こんや, kon'ya",
        "ぱーてぃー, pātī"
    })
    void writesAndReadsHepburn(String kana, String romaji) {
        assertThat(Readings.romaji(kana)).isEqualTo(romaji);
        assertThat(Readings.normalise(JA, romaji)).isEqualTo(kana);
    }

    @Test
    void countsMoraeAsThePatientDoes() {
        assertThat(Readings.morae("キャッシュ")).containsExactly("きゃ", "しゅ");
        assertThat(Readings.morae("ふぁんたじー")).containsExactly("ふぁ", "ん", "た", "じ");
        assertThat(Readings.vowels("ふぁんたじー")).containsExactly("A", "O", "A", "I");
    }

    @Test
    void knowsALanguageByItsCode() {
        assertThat(Language.of(" JA")).isEqualTo(JA);
        assertThat(EN.code()).isEqualTo("en");
        assertThatIllegalArgumentException().isThrownBy(() -> Language.of("fr")).withMessageContaining("en or ja");
    }

    @Property(seed = "7", tries = 500)
    void romajiReadsBackAsTheSameKana(@ForAll("readings") String reading) {
        assertThat(Readings.normalise(JA, Readings.romaji(reading))).isEqualTo(reading);
    }

    @Provide
    Arbitrary<String> readings() {
        return Arbitraries.of("あ い お や ん な にゃ ま ば は ひょ し ちゃ つ ふぁ てぃ じゅ こー あっさ いっち おっは".split(" ", -1))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(pieces -> String.join("", pieces));
    }
}
