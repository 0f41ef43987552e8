package org.tsutae.language;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The hiragana table. */
final class Kana {
    static final char LONG_MARK = 'ー';
    static final char DOUBLING_MARK = 'っ';

    private static final String SMALL = "ぁぃぅぇぉゃゅょゎ";
    private static final List<String> VOWELS = List.of("A", "I", "U", "E", "O");
    private static final List<String> KANA_BY_VOWEL = List.of(
            "あかさたなはまやらわがざだばぱぁゃゎゕ", "いきしちにひみりゐぎじぢびぴぃ", "うくすつぬふむゆるぐずづぶぷゔぅゅ", "えけせてねへめれゑげぜでべぺぇゖ", "おこそとのほもよろをごぞどぼぽぉょん");

    /** Shift_JIS has no ゔ and no combining marks, so its files write う゛. */
    private static final Pattern SPACING_MARK = Pattern.compile("[゛゜]");

    private static final Pattern LOOKS_LONG = Pattern.compile("(?<=[ぁ-ゖァ-ー])[‐‒–—―−─~〜]");

    private Kana() {}

    /** In full width, with each voicing mark joined to its kana, and ー for a dash or a wave that follows a kana. */
    static String fold(String typed) {
        // Left to NFKC, a spacing mark would become a space and a mark that joins nothing.
        String joining =
                SPACING_MARK.matcher(typed).replaceAll(mark -> mark.group().equals("゛") ? "ﾞ" : "ﾟ");
        return LOOKS_LONG
                .matcher(Normalizer.normalize(joining, Normalizer.Form.NFKC))
                .replaceAll("ー")
                .replace("ヷ", "ヴァ")
                .replace("ヸ", "ヴィ")
                .replace("ヹ", "ヴェ")
                .replace("ヺ", "ヴォ");
    }

    static boolean isHiraganaOrLongMark(int character) {
        return (character >= 'ぁ' && character <= 'ゖ') || character == LONG_MARK;
    }

    static boolean isSkipped(int character) {
        return character == LONG_MARK || character == DOUBLING_MARK;
    }

    /** Turns katakana into hiragana and writes out the repeat marks ゝ and ゞ. */
    static String hiragana(String text) {
        var result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            boolean katakana = (character >= 'ァ' && character <= 'ヶ') || character == 'ヽ' || character == 'ヾ';
            char kana = katakana ? (char) (character - 'ァ' + 'ぁ') : character;
            if ((kana == 'ゝ' || kana == 'ゞ') && i > 0) {
                char plain = Normalizer.normalize(result.substring(result.length() - 1), Normalizer.Form.NFD)
                        .charAt(0);
                String voicing = kana == 'ゞ' ? Character.toString(0x3099) : "";
                result.append(Normalizer.normalize(plain + voicing, Normalizer.Form.NFC));
            } else {
                result.append(kana);
            }
        }
        return result.toString();
    }

    static List<String> morae(String reading) {
        var morae = new ArrayList<String>(reading.length());
        boolean joinable = false;
        for (int i = 0; i < reading.length(); i++) {
            char kana = reading.charAt(i);
            if (joinable && SMALL.indexOf(kana) >= 0) {
                morae.set(morae.size() - 1, morae.get(morae.size() - 1) + kana);
            } else if (!isSkipped(kana)) {
                morae.add(String.valueOf(kana));
            }
            joinable = !isSkipped(kana) && kana != 'ん';
        }
        return List.copyOf(morae);
    }

    static String vowel(String mora) {
        char last = mora.charAt(mora.length() - 1);
        for (int i = 0; i < VOWELS.size(); i++) {
            if (KANA_BY_VOWEL.get(i).indexOf(last) >= 0) {
                return VOWELS.get(i);
            }
        }
        throw new IllegalArgumentException("\"" + mora + "\" has no vowel.");
    }
}
