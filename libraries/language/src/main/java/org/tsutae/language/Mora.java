package org.tsutae.language;

import java.util.ArrayList;
import java.util.List;

/**
 * One of the sounds that a patient counts in a Japanese word.
 *
 * @param kana with the small kana that joins it, as in きゃ
 * @param mark the ー or っ that follows it, or nothing
 */
public record Mora(String kana, String mark) {
    /** The rows of the kana table. */
    public static final List<String> ROWS = List.of("A", "K", "S", "T", "N", "H", "M", "Y", "R", "W");

    private static final List<String> KANA_BY_ROW = List.of(
            "あいうえおぁぃぅぇぉゔ",
            "かきくけこがぎぐげごゕゖ",
            "さしすせそざじずぜぞ",
            "たちつてとだぢづでど",
            "なにぬねの",
            "はひふへほばびぶべぼぱぴぷぺぽ",
            "まみむめも",
            "やゆよゃゅょ",
            "らりるれろ",
            "わゐゑをんゎ");

    /** Those of today's Japanese, loanwords included. */
    public static final List<String> USUAL = Kana.morae("あいうえおかきくけこがぎぐげごさしすせそざじずぜぞたちつてとだぢづでどなにぬねの"
            + "はひふへほばびぶべぼぱぴぷぺぽまみむめもやゆよらりるれろわをんゔ"
            + "きゃきゅきょぎゃぎゅぎょしゃしゅしぇしょじゃじゅじぇじょちゃちゅちぇちょにゃにゅにょ"
            + "ひゃひゅひょびゃびゅびょぴゃぴゅぴょみゃみゅみょりゃりゅりょ"
            + "ふぁふぃふぇふぉてぃでぃとぅどぅでゅうぃうぇうぉつぁつぇつぉゔぁゔぃゔぇゔぉ");

    /** The morae of a {@linkplain Readings#normalise normalised} reading. */
    public static List<Mora> in(String reading) {
        List<Mora> morae = new ArrayList<>();
        int at = 0;
        for (String kana : Kana.morae(reading)) {
            at = reading.indexOf(kana, at) + kana.length();
            boolean marked = at < reading.length() && Kana.isSkipped(reading.charAt(at));
            morae.add(new Mora(kana, marked ? reading.substring(at, at + 1) : ""));
        }
        return List.copyOf(morae);
    }

    /** One of {@code A I U E O}; ん counts as O. */
    public String vowel() {
        return Kana.vowel(kana);
    }

    /** Voiced kana are in their plain row, and ん in {@code W}. */
    public String row() {
        for (int row = 0; row < ROWS.size(); row++) {
            if (KANA_BY_ROW.get(row).indexOf(kana.charAt(0)) >= 0) {
                return ROWS.get(row);
            }
        }
        throw new IllegalArgumentException("\"" + kana + "\" is in no row.");
    }
}
