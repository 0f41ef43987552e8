package org.tsutae.language;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Hiragana to Hepburn, and Hepburn, Kunrei or keyboard romaji to hiragana. */
final class Romaji {
    /** A kana is written as its first spelling here, and a spelling is read as its first kana. */
    private static final String SPELLINGS = """
            あa いi うu えe おo かka きki くku けke こko がga ぎgi ぐgu げge ごgo
            さsa しshi すsu せse そso ざza じji ずzu ぜze ぞzo たta ちchi つtsu てte とto だda ぢji づzu でde どdo
            なna にni ぬnu ねne のno はha ひhi ふfu へhe ほho ばba びbi ぶbu べbe ぼbo ぱpa ぴpi ぷpu ぺpe ぽpo
            まma みmi むmu めme もmo やya ゆyu よyo らra りri るru れre ろro わwa ゐi ゑe をo をwo ゔvu
            きゃkya きゅkyu きょkyo ぎゃgya ぎゅgyu ぎょgyo しゃsha しゅshu しぇshe しょsho じゃja じゅju じぇje じょjo
            ちゃcha ちゅchu ちぇche ちょcho ぢゃja ぢゅju ぢょjo にゃnya にゅnyu にょnyo ひゃhya ひゅhyu ひょhyo
            びゃbya びゅbyu びょbyo ぴゃpya ぴゅpyu ぴょpyo みゃmya みゅmyu みょmyo りゃrya りゅryu りょryo
            ふぁfa ふぃfi ふぇfe ふぉfo ふゅfyu ゔぁva ゔぃvi ゔぇve ゔぉvo ゔゅvyu うぃwi うぇwe うぉwo いぇye
            てぃti とぅtu でぃdi どぅdu てゅtyu でゅdyu つぁtsa つぃtsi つぇtse つぉtso
            くぁkwa くぃkwi くぇkwe くぉkwo くゎkwa ぐぁgwa すぃsi ずぃzi
            ぁa ぃi ぅu ぇe ぉo ゃya ゅyu ょyo ゎwa ゕka ゖke
            しゃsya しゅsyu しょsyo ちゃtya ちょtyo じゃzya じゅzyu じょzyo じゃjya じゅjyu じょjyo ふhu てぃthi でぃdhi
            """;
    /** Far more often Kunrei or keyboard spellings of these kana than the foreign sounds of the table. */
    private static final Map<String, String> COMMONER = Map.of("si", "し", "zi", "じ", "tu", "つ", "tyu", "ちゅ", "du", "づ");

    private static final String VOWELS = "aiueo";
    private static final String MACRONS = "āīūēō";
    private static final String CIRCUMFLEXES = "âîûêô";
    private static final Pattern LONG_O = Pattern.compile("oh(?![aiueoyh])");
    private static final Pattern SYLLABIC_N = Pattern.compile("nn?['’]|nn(?![aiueoy])|n(?![aiueoy])|m(?=[bmp])");
    private static final Pattern DOUBLED = Pattern.compile("([bcdfghjkprstvwyz])(?=\\1)|t(?=ch)");
    private static final Pattern SYLLABLE = Pattern.compile("[a-z&&[^aiueo]]{0,2}[aiueo]");
    private static final Map<String, String> TO_ROMAJI = new HashMap<>();
    private static final Map<String, String> TO_KANA = new HashMap<>(COMMONER);

    static {
        for (MatchResult pair :
                Pattern.compile("([ぁ-ゖ]+)([a-z]+)").matcher(SPELLINGS).results().toList()) {
            TO_ROMAJI.putIfAbsent(pair.group(1), pair.group(2));
            TO_KANA.putIfAbsent(pair.group(2), pair.group(1));
        }
    }

    private Romaji() {}

    /** Letters that make no syllable are left as they are, for the caller to report. */
    static String toKana(String lowerCase) {
        String text = lowerCase.replace('-', Kana.LONG_MARK);
        for (int i = 0; i < VOWELS.length(); i++) {
            String lengthened = VOWELS.substring(i, i + 1) + Kana.LONG_MARK;
            text = text.replace(MACRONS.substring(i, i + 1), lengthened)
                    .replace(CIRCUMFLEXES.substring(i, i + 1), lengthened);
        }
        text = LONG_O.matcher(text).replaceAll("oー");
        text = SYLLABIC_N.matcher(text).replaceAll("ん");
        text = DOUBLED.matcher(text).replaceAll("っ");
        return SYLLABLE.matcher(text).replaceAll(found -> TO_KANA.getOrDefault(found.group(), found.group()));
    }

    static String fromKana(String hiragana) {
        var romaji = new StringBuilder();
        int at = 0;
        while (at < hiragana.length()) {
            String kana = syllableAt(hiragana, at);
            at += kana.length();
            String following = TO_ROMAJI.getOrDefault(syllableAt(hiragana, at), "");
            switch (kana) {
                case "ん" -> romaji.append(following.matches("[aiueoy].*") || hiragana.startsWith("ん", at) ? "n'" : "n");
                case "っ" -> romaji.append(doubling(following));
                case "ー" -> lengthen(romaji);
                default -> romaji.append(TO_ROMAJI.getOrDefault(kana, kana));
            }
        }
        return romaji.toString();
    }

    private static String syllableAt(String hiragana, int at) {
        String two = hiragana.substring(at, Math.min(at + 2, hiragana.length()));
        return two.length() < 2 || TO_ROMAJI.containsKey(two) ? two : two.substring(0, 1);
    }

    private static String doubling(String following) {
        if (following.isEmpty() || "aiueonm".indexOf(following.charAt(0)) >= 0) {
            return "";
        }
        return following.startsWith("ch") ? "t" : following.substring(0, 1);
    }

    private static void lengthen(StringBuilder romaji) {
        int vowel = romaji.isEmpty() ? -1 : VOWELS.indexOf(romaji.charAt(romaji.length() - 1));
        if (vowel < 0) {
            romaji.append('-');
        } else {
            romaji.setCharAt(romaji.length() - 1, MACRONS.charAt(vowel));
        }
    }
}
