package org.tsutae.agent.conversation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.guided.Aspect;
import org.tsutae.guided.Claim;
import org.tsutae.language.Language;
import org.tsutae.language.Mora;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.WordEvent.Candidate;

class ClaimWordingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EN|LETTER|1|c d e f|false|Is the first letter of your word one of C to F?",
                "EN|LETTER|5|a e|true|Is the 5th letter of your word something other than A or E? If your word is too short to have one, answer yes.",
                "EN|LETTER|4|END|false|Does your word have fewer than 4 letters?",
                "EN|LETTER|4|END|true|Does your word have 4 or more letters?",
                "JA|VOWEL|1|A O|true|あなたの言葉の1番目の音は、あ段、お段以外ですか。",
                "JA|ROW|1|K|false|あなたの言葉の1番目の音は、か行ですか。 濁音と半濁音も、もとの行に含めます。",
                "JA|WORD|0|みず|true|あなたの言葉は、「みず」以外ですか。"
            })
    void saysWhatTheClaimMeans(
            Language spoken, Aspect aspect, int position, String among, boolean negated, String text) {
        Claim claim = new Claim(aspect, position, List.of(among.split(" ", -1)));

        assertThat(new ClaimWording(spoken)
                        .question(claim, negated, reading -> new Candidate(reading, reading))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void noneOfTheNeedsIsAskedAsOtherThanAllOfThem() {
        ChoiceStarted needs = new Choices(Language.EN).needs(List.of("pain", "NONE"));
        Claim none = new Claim(Aspect.OPTION, 0, List.of(Option.NONE));
        ClaimWording wording = new ClaimWording(Language.EN);

        assertThat(wording.question(needs, none, false).text())
                .endsWith("Is it something other than “pain” or “NONE”?");
        assertThat(wording.question(needs, none, true).text()).endsWith("Is it “pain” or “NONE”?");
        assertThat(wording.question(needs, new Claim(Aspect.OPTION, 0, List.of("1")), true)
                        .text())
                .endsWith("Is it something other than “pain”?");
    }

    @ParameterizedTest
    @EnumSource
    void everyValueAndEveryCheckHasItsOwnWords(Language spoken) {
        ClaimWording wording = new ClaimWording(spoken);
        Map<Aspect, List<String>> values =
                Map.of(Aspect.ROW, Mora.ROWS, Aspect.MARK, List.of("ー", "っ"), Aspect.KANA, List.of("が", "END"));
        List<String> texts = new ArrayList<>();
        values.forEach((aspect, all) -> all.forEach(value -> Stream.of(true, false)
                .forEach(negated ->
                        texts.add(wording.question(new Claim(aspect, 2, List.of(value)), negated, reading -> null)
                                .text()))));
        LongStream.range(-8, 8).forEach(bits -> texts.add(wording.check(bits).text()));

        assertThat(texts).doesNotHaveDuplicates().hasSize(44);
    }
}
