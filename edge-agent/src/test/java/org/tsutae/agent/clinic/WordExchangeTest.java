package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.OwnWord;
import org.tsutae.agent.vocabulary.PatientDictionary;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;
import org.tsutae.vowels.Key;

class WordExchangeTest extends LinkedHome {
    private static final Vocabulary.Entry REX =
            new Vocabulary.Entry("en", "Rex", "rex", 1, List.of("animal", "new"), true);

    private OurWords words;
    private PatientDictionary dictionary;

    @BeforeEach
    void addAWordBeforePairing() {
        words = new OurWords(folder);
        dictionary = new PatientDictionary(words);
        words.add(Language.EN, "Zorblax", "zorblax");
        clinic.words = List.of(REX, new Vocabulary.Entry("en", "R2", "r2", 1, List.of(), false));
        link.pair(clinic.link(), "Laptop");
    }

    @Test
    void wordsGoUpOnceAndComeDownToStay() {
        link.syncAndWait();
        link.syncAndWait();
        assertThat(clinic.additions).extracting(Vocabulary.Addition::text).containsExactly("Zorblax");

        restart(QUICK);
        dictionary = new PatientDictionary(new OurWords(folder));
        assertThat(candidates("rex")).containsOnlyOnce("Rex");
        assertThat(candidates("zorblax")).containsOnlyOnce("Zorblax");
        assertThat(dictionary.in(Language.EN).find("Rex").get(0).topics()).containsExactly(Topic.ANIMAL);
        assertThat(dictionary.in(Language.JA)).isSameAs(Dictionary.builtIn(Language.JA));
    }

    @Test
    void anAddedWordStandsAheadOfBuiltInOnesOfItsWeight() {
        Word common = Dictionary.builtIn(Language.JA).words().get(99);
        words.add(Language.JA, "架空", common.reading());

        assertThat(dictionary.in(Language.JA).lookUp(Key.of(Language.JA, common.reading())))
                .filteredOn(word -> word.weight() == common.weight())
                .extracting(Word::text)
                .startsWith("架空")
                .contains(common.text());
    }

    @Test
    void aRemovalAtTheClinicComesDown() {
        link.syncAndWait();
        assertThat(candidates("zorblax")).contains("Zorblax");
        clinic.words = List.of(REX);
        link.syncAndWait();

        assertThat(candidates("zorblax")).doesNotContain("Zorblax");
    }

    @Test
    void withoutCareSharingNoWordGoesUpAndNoneIsTakenFromTheFamily() {
        link.syncAndWait();
        clinic.home = Homes.sharing(Homes.withdrawn(NOW));
        clinic.words = List.of();
        words.add(Language.EN, "Quux", "quux");
        link.syncAndWait();

        assertThat(clinic.additions).hasSize(1);
        assertThat(candidates("zorblax")).contains("Zorblax");
        assertThat(candidates("quux")).contains("Quux");

        clinic.home = Homes.sharing(Homes.EVERYTHING);
        link.syncAndWait();
        assertThat(clinic.additions).hasSize(2);
    }

    @Test
    void aFailureHoldsUpNothingElse() {
        for (int status : new int[] {404, 500, 401, 200}) {
            clinic.once(Sync.VOCABULARY, MockClinic.answering(status, "{}"));
            recordTrials(1);
            link.syncAndWait();
            assertEverythingArrives(clinic);
        }
        assertThat(words.unsent(10)).hasSize(1);
    }

    @Test
    void refusesARepeatAndRemovesOnlyWhatTheClinicLacks() {
        assertThatThrownBy(() -> words.add(Language.EN, "Zorblax", "zorblax")).hasMessage("words.repeat");
        link.syncAndWait();
        words.add(Language.EN, "Quux", "quux");
        words.own().forEach(word -> words.remove(word.id()));

        assertThat(words.own()).extracting(OwnWord::text).containsExactly("Zorblax");
    }

    private List<String> candidates(String reading) {
        return dictionary.in(Language.EN).lookUp(Key.of(Language.EN, reading)).stream()
                .map(Word::text)
                .toList();
    }
}
