package org.tsutae.agent.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.conversation.Attempt;
import org.tsutae.agent.conversation.Finding;
import org.tsutae.agent.conversation.GuidedWord;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.PatientDictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;

/** Weighs the evidence of guided words. */
public final class Finders {
    private static final int VERSION = 1;
    /** A word that the patient has said is taken to be this many times as likely as a common one. */
    private static final double SAID_BEFORE = 2;

    record Added(int version, UUID attemptId, List<Word> words) {}

    private final Settings settings;
    private final PatientDictionary dictionary;
    private final PastWords past;
    private @Nullable Attempt latest;

    Finders(AgentFolder folder, PastWords past) {
        this.settings = folder.settings();
        this.dictionary = new PatientDictionary(new OurWords(folder));
        this.past = past;
    }

    /** Empty unless a guided word is in progress. */
    public Optional<Finding> of(Session session) {
        return session.guidedWord().map(word -> weigh(word, session.strand()));
    }

    private synchronized Finding weigh(GuidedWord word, Strand strand) {
        if (latest == null || !latest.leadsTo(word)) {
            latest = new Attempt(word, PatientDictionary.builtInWith(word.language(), addedWords(word, strand)));
        }
        return latest.catchUp(word);
    }

    /** Fixed for the whole attempt: a word added after seeing the answers could be picked to fit their noise. */
    private List<Word> addedWords(GuidedWord word, Strand strand) {
        String key = "guided.words." + strand.key();
        Added added = settings.get(key)
                .map(json -> Json.read(json, Added.class))
                .filter(stored -> stored.attemptId().equals(word.attemptId()))
                .orElse(null);
        if (added == null) {
            added = new Added(
                    VERSION,
                    word.attemptId(),
                    Stream.concat(saidBefore(word.language(), strand), dictionary.added(word.language()).stream())
                            .toList());
            settings.put(key, Json.write(added));
        }
        return added.words();
    }

    private Stream<Word> saidBefore(Language language, Strand strand) {
        double weight = SAID_BEFORE * PatientDictionary.commonWeight(language);
        return past.confirmed(strand).stream()
                .filter(said -> said.word().reading().matches("[a-z]+") == (language == Language.EN))
                .map(said -> new Word(
                        said.writingIsOpen()
                                ? said.homophones().get(0)
                                : said.word().text(),
                        said.word().reading(),
                        weight,
                        Set.of()));
    }
}
