package org.tsutae.derivation;

import com.atilika.kuromoji.dict.TokenInfoDictionary;
import com.atilika.kuromoji.jumandic.Tokenizer;
import com.atilika.kuromoji.util.SimpleResourceResolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JUMAN dictionary, read from Kuromoji's copy of it. */
final class Juman {
    /** Kuromoji does not tell how many entries it has; this is the count of version 0.9.0. */
    private static final int ENTRIES = 751_185;

    private static final int PART_OF_SPEECH = 0;
    private static final int KIND = 1;
    private static final int INFLECTED_FORM = 3;
    private static final int SPELLING = 4;
    private static final int NOTES = 6;
    private static final String HEADWORD = "代表表記:";

    /** A word, with notes such as {@code 代表表記:猫/ねこ 漢字読み:訓 カテゴリ:動物}. */
    record Lemma(String partOfSpeech, String kind, String notes) {
        String headword() {
            return note("代表表記").split("/", -1)[0];
        }

        String reading() {
            return note("代表表記").split("/", -1)[1];
        }

        /** What follows {@code name:}, or nothing. */
        String note(String name) {
            int at = notes.indexOf(name + ":");
            if (at < 0) {
                return "";
            }
            int end = notes.indexOf(' ', at);
            return notes.substring(at + name.length() + 1, end < 0 ? notes.length() : end);
        }

        List<String> labels(String name) {
            return Arrays.asList(note(name).split(";"));
        }
    }

    private Juman() {}

    /** Each word that the dictionary's authors entered, with the ways to spell its base form. */
    static Map<Lemma, List<String>> spellings() throws IOException {
        var dictionary = TokenInfoDictionary.newInstance(new SimpleResourceResolver(Tokenizer.class));
        var spellings = new LinkedHashMap<Lemma, List<String>>();
        for (int id = 0; id < ENTRIES; id++) {
            String form = dictionary.getFeature(id, INFLECTED_FORM);
            if (!form.equals("*") && !form.equals("基本形")) {
                continue;
            }
            String notes = dictionary.getFeature(id, NOTES);
            boolean minedFromTheWeb = notes.contains("自動獲得");
            if (notes.contains(HEADWORD) && !minedFromTheWeb) {
                var lemma =
                        new Lemma(dictionary.getFeature(id, PART_OF_SPEECH), dictionary.getFeature(id, KIND), notes);
                spellings.computeIfAbsent(lemma, unused -> new ArrayList<>()).add(dictionary.getFeature(id, SPELLING));
            }
        }
        return spellings;
    }
}
