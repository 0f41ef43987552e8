package org.tsutae.derivation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tsutae.derivation.Juman.Lemma;
import org.tsutae.language.Language;

/** Japanese candidates: JUMAN's content words and well-known places, with ICU's frequencies. */
final class JapaneseWords {
    private static final Set<String> NOUNS = Set.of("普通名詞", "サ変名詞", "時相名詞");
    private static final Pattern WELL_KNOWN_PLACE = Pattern.compile("国|地域|海|日本:(都|道|府|県|地方|島)");
    private static final Pattern TOWN = Pattern.compile(".*:(首都|市|州)");
    /** A town is well known from about the frequency of ローマ, less a little. */
    private static final double WELL_KNOWN_TOWN_FREQUENCY = 1.2e-5;

    /** ICU adds in Chinese text, where single characters are far commoner. */
    private static final double JAPANESE_SHARE_OF_ONE_KANJI = 0.2;
    /** Kana that are short, or stand in for kanji, are often something else: しない is seldom 竹刀. */
    private static final double MAX_DOUBTFUL_KANA_FREQUENCY = 5e-6;

    private static final Pattern READING = Pattern.compile("[ぁ-ゔー&&[^ぁぃぅぇぉゃゅょっんー]][ぁ-ゔー]*");
    private static final Pattern JAPANESE = Pattern.compile("[\\p{IsHan}ぁ-ゖァ-ヶー々]+");
    private static final Pattern KATAKANA = Pattern.compile("[ァ-ヶー]+");
    private static final Pattern HIRAGANA = Pattern.compile("[ぁ-ゖー]+");

    private final Map<Lemma, List<String>> spellings = Juman.spellings();
    private final IcuFrequencies frequencies = new IcuFrequencies();
    private final Set<String> standAloneKanji = Set.copyOf(OwnList.entries(Language.JA, "single-kanji"));
    private final Map<String, Set<String>> headwordsBySpelling = new HashMap<>();

    private JapaneseWords() throws IOException {
        spellings.forEach((lemma, all) -> all.forEach(spelling -> headwordsBySpelling
                .computeIfAbsent(stem(lemma, spelling), unused -> new HashSet<>())
                .add(stem(lemma, lemma.headword()) + stem(lemma, lemma.reading()))));
    }

    static List<Candidate> derive() throws IOException {
        return new JapaneseWords().candidates();
    }

    private List<Candidate> candidates() {
        var candidates = new ArrayList<Candidate>();
        spellings.forEach((lemma, all) -> {
            String reading = stem(lemma, lemma.reading());
            List<String> stems =
                    all.stream().map(spelling -> stem(lemma, spelling)).toList();
            String text = writtenForm(lemma, stems);
            double frequency = stems.stream()
                    .distinct()
                    .mapToDouble(spelling -> frequency(lemma, spelling))
                    .sum();
            double share = share(lemma, frequency);
            if (frequency * share > 0
                    && READING.matcher(reading).matches()
                    && JAPANESE.matcher(text).matches()) {
                candidates.add(new Candidate(text, reading, frequency * share, JapaneseTopics.of(lemma)));
            }
        });
        return candidates;
    }

    /** How much a kind of word counts as something to say on its own; zero leaves it out. */
    private double share(Lemma lemma, double frequency) {
        if (lemma.notes().contains("可能動詞") || lemma.headword().endsWith("たる")) {
            return 0;
        }
        if (lemma.note("漢字読み").equals("音")) {
            // Most are only parts of words, and their frequency is that of the parts.
            return standAloneKanji.contains(lemma.note("代表表記")) ? 1 : 0;
        }
        if (lemma.kind().equals("地名")) {
            String place = lemma.note("地名");
            boolean wellKnown = WELL_KNOWN_PLACE.matcher(place).matches()
                    || (TOWN.matcher(place).matches() && frequency >= WELL_KNOWN_TOWN_FREQUENCY);
            return wellKnown && lemma.headword().length() > 1 ? 0.3 : 0;
        }
        return switch (lemma.partOfSpeech()) {
            case "名詞" -> NOUNS.contains(lemma.kind()) ? 1 : 0;
            // ICU counts each inflected form apart, and we look up only the base form.
            case "動詞", "形容詞" -> stem(lemma, lemma.headword()).equals(lemma.headword()) ? 2 : 1;
            case "副詞" -> lemma.reading().length() > 2 && !lemma.reading().endsWith("っ") ? 0.2 : 0;
            default -> 0;
        };
    }

    /** The part of a spelling's frequency that belongs to this word. */
    private double frequency(Lemma lemma, String spelling) {
        int owners = headwordsBySpelling.getOrDefault(spelling, Set.of()).size();
        double frequency = frequencies.of(spelling) / owners;
        boolean headword = spelling.equals(stem(lemma, lemma.headword()));
        if (!headword && (owners > 1 || spelling.length() == 1)) {
            return 0;
        }
        if (hasKanji(spelling)) {
            return spelling.length() == 1 ? frequency * JAPANESE_SHARE_OF_ONE_KANJI : frequency;
        }
        if (headword) {
            return spelling.length() > 2 ? frequency : Math.min(frequency, MAX_DOUBTFUL_KANA_FREQUENCY);
        }
        boolean particleOrEnding =
                spelling.length() <= 2 && HIRAGANA.matcher(spelling).matches();
        return particleOrEnding ? 0 : Math.min(frequency, MAX_DOUBTFUL_KANA_FREQUENCY);
    }

    /** The commonest spelling with kanji, since kanji tell homophones apart. Adverbs and loans are as usually written. */
    private String writtenForm(Lemma lemma, List<String> stems) {
        String headword = stem(lemma, lemma.headword());
        if (lemma.reading().contains("ー")) {
            return hasKanji(headword)
                    ? stems.stream()
                            .filter(KATAKANA.asMatchPredicate())
                            .findFirst()
                            .orElse(headword)
                    : headword;
        }
        boolean anySpelling = lemma.partOfSpeech().equals("副詞");
        String commonest = stems.stream()
                .filter(spelling -> anySpelling || (hasKanji(headword) && hasKanji(spelling)))
                .filter(spelling -> frequency(lemma, spelling) > frequency(lemma, headword))
                .max(Comparator.comparingDouble(spelling -> frequency(lemma, spelling)))
                .orElse(headword);
        String politeInKana = lemma.reading().charAt(0) + commonest.substring(1);
        return commonest.startsWith("御") && hasKanji(politeInKana) && stems.contains(politeInKana)
                ? politeInKana
                : commonest;
    }

    /** JUMAN lists な-adjectives with だ, which nobody would spell out: 不安だ is 不安. */
    private static String stem(Lemma lemma, String form) {
        return lemma.partOfSpeech().equals("形容詞") && form.endsWith("だ") && form.length() > 1
                ? form.substring(0, form.length() - 1)
                : form;
    }

    private static boolean hasKanji(String spelling) {
        return spelling.codePoints().anyMatch(Character::isIdeographic);
    }
}
