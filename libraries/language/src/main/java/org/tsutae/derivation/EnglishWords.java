package org.tsutae.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tsutae.derivation.WordNet.Part;
import org.tsutae.derivation.WordNet.Sense;
import org.tsutae.dictionary.Topic;
import org.tsutae.language.Language;

/** English candidates: the words of Sphinx's model that WordNet knows, as base forms or as their inflections. */
final class EnglishWords {
    /** Three letters or more, with a vowel, and no Roman numeral. Shorter words come from our own list. */
    private static final Pattern WORD = Pattern.compile("(?=.*[aeiouy])(?![ivxl]+$)[a-z]{3,}");
    /** Ending and what it replaces. */
    private static final Map<Part, List<String>> ENDINGS = Map.of(
            Part.NOUN, List.of("s:", "ies:y", "es:", "men:man"),
            Part.VERB, List.of("s:", "ies:y", "es:", "ed:e", "ed:", "ing:e", "ing:"),
            Part.ADJECTIVE, List.of("er:e", "er:", "est:e", "est:"));

    private static final List<Part> INFLECTED = List.of(Part.NOUN, Part.VERB, Part.ADJECTIVE);
    /** An inflection nearly always has the key of its base form, so only the commonest earn a line of their own. */
    private static final double INFLECTION_SHARE = 0.05;
    /** A word far commoner in speech than in WordNet's corpus owes it to a name or a filler: bob, mike, gee. */
    private static final double MAX_FREQUENCY_PER_USE = 1e-5;

    private static final double WELL_KNOWN_NAME_FREQUENCY = 3e-6;
    private static final double NAME_SHARE = 0.3;
    private static final double ADVERB_SHARE = 0.2;
    private static final Set<Topic> OFTEN_SURNAMES_TOO = Set.of(Topic.ANIMAL, Topic.PLANT, Topic.FOOD);

    private final WordNet wordNet = new WordNet();
    private final EnglishTopics topics = new EnglishTopics(wordNet);
    private final Map<String, Double> frequencies = new SphinxModel().frequencies();
    private final Map<Part, Map<String, String>> irregular =
            INFLECTED.stream().collect(Collectors.toMap(part -> part, WordNet::irregular));
    private final Set<String> leftOut = Set.copyOf(OwnList.entries(Language.EN, "left-out"));
    private final Set<Integer> offensiveUsages = nouns("ethnic_slur#1", "disparagement#1", "obscenity#2");
    private final Set<Integer> kindsOfNames = nouns(
            "country#2",
            "american_state#1",
            "city#1",
            "continent#1",
            "ocean#1",
            "calendar_month#1",
            "day_of_the_week#1",
            "holiday#2");

    private EnglishWords() {}

    static List<Candidate> derive() {
        return new EnglishWords().candidates();
    }

    private List<Candidate> candidates() {
        var bases = new HashMap<String, Candidate>();
        var inflections = new HashMap<String, String>();
        frequencies.forEach((word, frequency) -> {
            if (WORD.matcher(word).matches() && !leftOut.contains(word)) {
                base(word)
                        .ifPresentOrElse(
                                base -> inflections.put(word, base),
                                () -> common(word, frequency)
                                        .or(() -> name(word, frequency))
                                        .ifPresent(candidate -> bases.put(word, candidate)));
            }
        });
        var candidates = new ArrayList<>(bases.values());
        inflections.forEach((word, base) -> {
            Candidate known = bases.get(base);
            if (known != null && known.text().equals(base)) {
                double frequency = Math.min(frequencies.getOrDefault(word, 0.0), known.frequency());
                // No topics, so that a topic's list names each thing once.
                candidates.add(new Candidate(word, word, INFLECTION_SHARE * frequency, Set.of()));
            }
        });
        return candidates;
    }

    private Optional<Candidate> common(String word, double frequency) {
        List<Sense> senses = lowerCaseSenses(word);
        if (senses.isEmpty() || isOffensive(senses)) {
            return Optional.empty();
        }
        int uses = uses(senses);
        Set<Topic> about = topics.of(senses);
        boolean alsoAName = senses.size() < wordNet.senses(word).size();
        if (alsoAName && uses == 0 && Collections.disjoint(about, OFTEN_SURNAMES_TOO)) {
            return Optional.empty();
        }
        int adverbUses = uses(
                senses.stream().filter(sense -> sense.part() == Part.ADVERB).toList());
        double share = 2 * adverbUses > uses ? ADVERB_SHARE : 1;
        return Optional.of(
                new Candidate(word, word, share * Math.min(frequency, MAX_FREQUENCY_PER_USE * (uses + 1)), about));
    }

    /** Places, days and months that are common and mean that above all. */
    private Optional<Candidate> name(String word, double frequency) {
        String capitalised = Character.toUpperCase(word.charAt(0)) + word.substring(1);
        return wordNet.senses(word).stream()
                .limit(1)
                .filter(sense -> frequency >= WELL_KNOWN_NAME_FREQUENCY && sense.part() == Part.NOUN)
                .filter(sense -> wordNet.synset(sense).words().contains(capitalised))
                .filter(sense -> !Collections.disjoint(wordNet.ancestry(sense.offset()), kindsOfNames))
                .map(sense -> new Candidate(capitalised, word, NAME_SHARE * frequency, topics.of(List.of(sense))))
                .findFirst();
    }

    /** The word that this is an inflection of, unless it is well used in its own right, like building. */
    private Optional<String> base(String word) {
        List<Sense> own = wordNet.senses(word);
        for (Part part : INFLECTED) {
            for (String base : possibleBases(word, part)) {
                List<Sense> senses = lowerCaseSenses(base).stream()
                        .filter(sense -> sense.part() == part)
                        .toList();
                // A noun in -er or -ing (teacher, fishing) is a word of its own.
                boolean ownNoun = (word.endsWith("er") || word.endsWith("ing"))
                        && own.stream().anyMatch(sense -> sense.part() == Part.NOUN)
                        && (part == Part.ADJECTIVE || 20 * (uses(own) + 1) > uses(senses));
                int margin = part == Part.NOUN ? 1 : 5;
                if (!senses.isEmpty() && !ownNoun && (own.isEmpty() || margin * (uses(own) + 1) < uses(senses))) {
                    return Optional.of(base);
                }
            }
        }
        return Optional.empty();
    }

    private List<String> possibleBases(String word, Part part) {
        String listed = irregular.getOrDefault(part, Map.of()).get(word);
        if (listed != null) {
            return listed.equals(word) ? List.of() : List.of(listed);
        }
        var bases = new ArrayList<String>();
        for (String rule : ENDINGS.getOrDefault(part, List.of())) {
            String[] ending = rule.split(":", -1);
            if (word.endsWith(ending[0]) && !word.endsWith("ss")) {
                String base = word.substring(0, word.length() - ending[0].length()) + ending[1];
                // Only a hiss or an o takes -es: James is no plural of jam.
                if (!rule.equals("es:") || base.matches(".*([sxzo]|[cs]h)")) {
                    bases.add(base);
                }
            }
        }
        return bases;
    }

    private List<Sense> lowerCaseSenses(String word) {
        return wordNet.senses(word).stream()
                .filter(sense -> wordNet.synset(sense).words().contains(word))
                .toList();
    }

    /** By its first meaning, or by half of them: a rare rude meaning does not cost us "frog". */
    private boolean isOffensive(List<Sense> senses) {
        List<Sense> offensive = senses.stream()
                .filter(sense -> !Collections.disjoint(wordNet.synset(sense).usages(), offensiveUsages))
                .toList();
        return offensive.contains(senses.get(0)) || 2 * offensive.size() >= senses.size();
    }

    private static int uses(List<Sense> senses) {
        return senses.stream().mapToInt(Sense::uses).sum();
    }

    private Set<Integer> nouns(String... names) {
        return Stream.of(names).map(wordNet::noun).collect(Collectors.toSet());
    }
}
