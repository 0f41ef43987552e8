package org.tsutae.derivation;

import static java.util.Map.entry;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tsutae.derivation.WordNet.Part;
import org.tsutae.derivation.WordNet.Sense;
import org.tsutae.dictionary.Topic;

/** Topics from the main meanings of a noun in WordNet: its lexicographer file, and what it is a kind of. */
final class EnglishTopics {
    private static final Map<Integer, Topic> BY_LEXICOGRAPHER_FILE =
            Map.of(8, Topic.BODY, 12, Topic.FEELING, 13, Topic.FOOD, 18, Topic.PEOPLE, 20, Topic.PLANT);
    private static final Map<Topic, String> KINDS = Map.ofEntries(
            entry(Topic.ANIMAL, "chordate#1 invertebrate#1 domestic_animal#1 young#1 larva#1"),
            entry(
                    Topic.HEALTH,
                    "ill_health#1 symptom#1 medicine#2 medical_care#1 injury#1 disorder#1 medical_procedure#1"
                            + " health_professional#1 medical_instrument#1 medical_building#1"),
            entry(
                    Topic.PLACE,
                    "geographical_area#1 district#1 building#1 place_of_business#1 room#1 housing#1 body_of_water#1"
                            + " land#4 terminal#1 depository#1"),
            entry(Topic.TRANSPORT, "vehicle#1 public_transport#1 road#1 terminal#1"),
            entry(Topic.NATURE, "geological_formation#1 body_of_water#1 atmospheric_phenomenon#1 celestial_body#1"),
            entry(
                    Topic.HOME,
                    "furnishing#2 home_appliance#1 kitchen_utensil#1 tableware#1 dwelling#1 bedclothes#1"
                            + " cleaning_implement#1 toiletry#1 plumbing_fixture#1"),
            entry(Topic.TIME, "time_period#1 time_unit#1"),
            entry(Topic.CLOTHING, "clothing#1 footwear#2 jewelry#1"),
            entry(Topic.COLOUR, "chromatic_color#1 achromatic_color#1"),
            entry(Topic.SPORT, "sport#1 sports_equipment#1 athlete#1"),
            entry(
                    Topic.CULTURE,
                    "music#1 musical_instrument#1 art#1 art#2 literary_composition#1 show#3 dancing#1 artist#1"
                            + " musician#1 literary_genre#1 dramatic_composition#1"),
            entry(Topic.WORK, "occupation#1 commerce#1 enterprise#2 money#1 income#1 payment#1 businessperson#1"));
    /** What is eaten usually has two meanings, the living thing and the food, and both count. */
    private static final Set<Topic> LIVING_OR_EATEN = Set.of(Topic.ANIMAL, Topic.PLANT, Topic.FOOD);

    private static final double MAIN_SHARE_OF_USES = 0.3;
    private static final int FEW_USES = 3;

    private final WordNet wordNet;
    private final Map<Integer, Set<Topic>> byKind = new HashMap<>();

    EnglishTopics(WordNet wordNet) {
        this.wordNet = wordNet;
        KINDS.forEach((topic, kinds) -> {
            for (String kind : kinds.split(" ", -1)) {
                byKind.computeIfAbsent(wordNet.noun(kind), unused -> EnumSet.noneOf(Topic.class))
                        .add(topic);
            }
        });
    }

    Set<Topic> of(List<Sense> senses) {
        int uses = senses.stream().mapToInt(Sense::uses).sum();
        List<Sense> nouns =
                senses.stream().filter(sense -> sense.part() == Part.NOUN).toList();
        // With few uses to go by, a word that is also an adjective is taken for that: annual is no plant.
        boolean seldomUsed = uses <= FEW_USES && senses.stream().noneMatch(sense -> sense.part() == Part.ADJECTIVE);
        var topics = EnumSet.noneOf(Topic.class);
        for (int i = 0; i < nouns.size(); i++) {
            Sense sense = nouns.get(i);
            boolean main = (uses > 0 && sense.uses() >= MAIN_SHARE_OF_USES * uses) || (seldomUsed && i == 0);
            if (main) {
                topics.addAll(of(sense));
            } else if (seldomUsed && i == 1 && !Collections.disjoint(topics, LIVING_OR_EATEN)) {
                of(sense).stream().filter(LIVING_OR_EATEN::contains).forEach(topics::add);
            }
        }
        return topics;
    }

    private Set<Topic> of(Sense noun) {
        var topics = EnumSet.noneOf(Topic.class);
        Topic filed = BY_LEXICOGRAPHER_FILE.get(noun.lexicographerFile());
        if (filed != null) {
            topics.add(filed);
        }
        wordNet.ancestry(noun.offset()).stream()
                .map(byKind::get)
                .filter(Objects::nonNull)
                .forEach(topics::addAll);
        return topics;
    }
}
