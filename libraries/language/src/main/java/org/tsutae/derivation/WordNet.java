package org.tsutae.derivation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Princeton WordNet, read from its database files as wndb(5) and senseidx(5) describe them. */
final class WordNet {
    private static final String FOLDER = "/net/sf/extjwnl/data/wordnet/wn31/";

    enum Part {
        NOUN("noun"),
        VERB("verb"),
        ADJECTIVE("adj"),
        ADVERB("adv");

        private final String file;

        Part(String file) {
            this.file = file;
        }
    }

    /** One meaning of a word. {@code uses} counts it in a sense-tagged corpus; {@code number} 1 is the commonest. */
    record Sense(Part part, int lexicographerFile, int offset, int number, int uses) {}

    /** The words that share a meaning, as they are written, and the offsets of related nouns. */
    record Synset(List<String> words, List<Integer> hypernyms, List<Integer> usages) {}

    private final Map<String, List<Sense>> senses = new HashMap<>();
    private final Map<Part, byte[]> data = new EnumMap<>(Part.class);
    private final Map<Integer, Set<Integer>> ancestry = new HashMap<>();

    WordNet() {
        for (Part part : Part.values()) {
            data.put(part, Resources.bytes(FOLDER + "data." + part.file));
        }
        List<Part> byType = List.of(Part.NOUN, Part.VERB, Part.ADJECTIVE, Part.ADVERB, Part.ADJECTIVE);
        for (String line : Resources.lines(FOLDER + "index.sense")) {
            int mark = line.indexOf('%');
            String[] fields = line.split(" ", -1);
            var sense = new Sense(
                    byType.get(line.charAt(mark + 1) - '1'),
                    Integer.parseInt(line, mark + 3, mark + 5, 10),
                    Integer.parseInt(fields[1]),
                    Integer.parseInt(fields[2]),
                    Integer.parseInt(fields[3]));
            senses.computeIfAbsent(line.substring(0, mark), unused -> new ArrayList<>())
                    .add(sense);
        }
        Comparator<Sense> order = Comparator.comparing(Sense::part).thenComparingInt(Sense::number);
        senses.values().forEach(ofOneWord -> ofOneWord.sort(order));
    }

    /** Nouns first, and the commonest of each part of speech first. The word is in lower case. */
    List<Sense> senses(String word) {
        return senses.getOrDefault(word, List.of());
    }

    /** The offset of a noun's meaning, named like {@code plant#2}. */
    int noun(String name) {
        String[] parts = name.split("#", -1);
        return senses(parts[0]).stream()
                .filter(sense -> sense.part() == Part.NOUN && sense.number() == Integer.parseInt(parts[1]))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("WordNet has no noun " + name))
                .offset();
    }

    Synset synset(Sense sense) {
        return synset(sense.part(), sense.offset());
    }

    /** The offsets of a noun and of all that it is a kind or an instance of. */
    Set<Integer> ancestry(int noun) {
        Set<Integer> known = ancestry.get(noun);
        if (known == null) {
            known = new HashSet<>(Set.of(noun));
            ancestry.put(noun, known);
            for (int hypernym : synset(Part.NOUN, noun).hypernyms()) {
                known.addAll(ancestry(hypernym));
            }
        }
        return known;
    }

    /** Irregular forms and their base forms: mice, mouse. */
    static Map<String, String> irregular(Part part) {
        var bases = new HashMap<String, String>();
        for (String line : Resources.lines(FOLDER + part.file + ".exc")) {
            String[] forms = line.split(" ", -1);
            bases.put(forms[0], forms[1]);
        }
        return bases;
    }

    private Synset synset(Part part, int offset) {
        byte[] file = Objects.requireNonNull(data.get(part));
        int gloss = offset;
        while (file[gloss] != '|') {
            gloss++;
        }
        String[] fields = new String(file, offset, gloss - offset, ISO_8859_1).split(" ", -1);
        var synset = new Synset(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        int at = 4;
        for (int words = Integer.parseInt(fields[3], 16); words > 0; words--, at += 2) {
            int marker = fields[at].indexOf('(');
            synset.words().add(marker < 0 ? fields[at] : fields[at].substring(0, marker));
        }
        for (int pointers = Integer.parseInt(fields[at++]); pointers > 0; pointers--, at += 4) {
            if (fields[at].startsWith("@")) {
                synset.hypernyms().add(Integer.valueOf(fields[at + 1]));
            } else if (fields[at].equals(";u")) {
                synset.usages().add(Integer.valueOf(fields[at + 1]));
            }
        }
        return synset;
    }
}
