package org.tsutae.derivation;

import java.util.List;
import java.util.stream.Stream;
import org.tsutae.dictionary.Word;

/** The everyday ways to end a sentence with a word. The list marks no word classes, so its spelling has to tell. */
final class Predicates {
    private static final String VERB_ENDS = "うくぐすつぬぶむる";
    private static final String BEFORE_MASU = "いきぎしちにびみり";
    private static final String BEFORE_NAI = "わかがさたなばまら";
    private static final List<String> BEFORE_TE = List.of("っ", "い", "い", "し", "っ", "ん", "ん", "ん", "っ");

    private Predicates() {}

    /** Whether it is written as a verb or an adjective: a kanji, and then an ending in kana. */
    static boolean inflects(Word word) {
        return word.text().matches("\\p{IsHan}.*[い" + VERB_ENDS + "]")
                && word.reading().length() > 1;
    }

    static List<String> of(Word word) {
        String reading = word.reading();
        String stem = reading.substring(0, reading.length() - 1);
        if (!inflects(word)) {
            return joined(reading, "", "です", "だ", "だった", "ですか", "がほしい", "して", "します", "したい", "はどこ", "をおねがい");
        } else if (reading.endsWith("い")) {
            return joined(stem, "い", "い", "いです", "いね", "かった", "くない", "くして");
        }
        int end = Math.max(0, VERB_ENDS.indexOf(reading.charAt(reading.length() - 1)));
        boolean oneStep = reading.matches(".*[いきぎしじちにひびみりえけげせぜてでねへべめれ]る");
        String te = oneStep ? stem : stem + BEFORE_TE.get(end);
        boolean voiced = reading.matches(".*[ぐぬぶむ]");
        return Stream.of(
                        joined(reading, "", "の", "よ"),
                        joined(oneStep ? stem : stem + BEFORE_MASU.charAt(end), "ます", "ました", "ません", "ますか", "たい", "たい"),
                        joined(oneStep ? stem : stem + BEFORE_NAI.charAt(end), "ない", "ないで"),
                        joined(te + (voiced ? "で" : "て"), "", "", "ください", "ほしい", "いる"),
                        joined(te + (voiced ? "だ" : "た"), "", "", "ね"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> joined(String stem, String... endings) {
        return Stream.of(endings).map(ending -> stem + ending).toList();
    }
}
