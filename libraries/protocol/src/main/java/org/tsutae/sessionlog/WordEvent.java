package org.tsutae.sessionlog;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The partner's steps towards a word. One word is in progress at a time, from {@link WordStarted} to its conclusion,
 * across any number of sessions. Keys are written as {@code E,A,A} or {@code 4,1,END}.
 */
public sealed interface WordEvent extends SessionEvent {

    /**
     * A word is begun.
     *
     * @param prompt the open question that the word answers
     * @param guided absent for the published procedure
     */
    record WordStarted(
            UUID wordId,
            String language,
            String prompt,
            @Nullable String topic,
            @Nullable Guided guided) implements WordEvent {
        /** By the published procedure. */
        public WordStarted(UUID wordId, String language, String prompt, @Nullable String topic) {
            this(wordId, language, prompt, topic, null);
        }
    }

    /** It is {@code unlisted} when the partner expects a name or another word that no dictionary has. */
    record Guided(boolean unlisted) {}

    /** Steers the guided finder's questions, and is no evidence. */
    record HunchTried(Candidate word) implements WordEvent {}

    /** The guided finder forgets its answers, as a new attempt. */
    record SearchRestarted() implements WordEvent {}

    /**
     * The end of a guided word, with all that is needed to judge it. Once its written form is settled it is logged
     * again, perhaps in a later session, and the later entry stands for the word.
     *
     * @param word its text is the reading while the written form is open
     * @param homophones the written forms that it may have; empty unless there are several
     * @param spelled whether it is in no dictionary
     * @param writing who chose among the homophones: the patient if {@code CONFIRMED}; absent until someone has
     */
    record WordConcluded(
            UUID wordId,
            String prompt,
            Candidate word,
            List<String> homophones,
            boolean spelled,
            Authorship authorship,
            Evidence evidence,
            @Nullable Authorship writing)
            implements WordEvent {
        public boolean writingIsOpen() {
            return writing == null && !homophones.isEmpty();
        }

        public WordConcluded written(String text, Authorship by) {
            return new WordConcluded(
                    wordId, prompt, new Candidate(text, word.reading()), homophones, spelled, authorship, evidence, by);
        }
    }

    /** The whole message as it now stands: confirmed words, in an order that is the partner's. */
    record MessageComposed(List<MessageWord> words) implements WordEvent {}

    record MessageWord(UUID wordId, Candidate word) {}

    /** The partner is sure that the word has a second vowel. */
    record EndRuledOut() implements WordEvent {}

    /** The answers so far spell this key. */
    record KeyFound(String key) implements WordEvent {}

    /** All vowels are asked afresh, as a new attempt. */
    record VowelsRestarted() implements WordEvent {}

    record VowelReasked(int position) implements WordEvent {}

    /** The partner, not the patient, replaced one vowel. */
    record VowelChanged(int position, String key) implements WordEvent {}

    /** The second group also stands for every other word. */
    record GroupsProposed(List<Candidate> first, List<Candidate> second) implements WordEvent {}

    record GroupsClosed() implements WordEvent {}

    /** A round of confirmation begins. */
    record CandidateChosen(Candidate candidate, boolean partnersOwn) implements WordEvent {}

    record CandidateDropped(Candidate candidate, int affirmative, int asked) implements WordEvent {}

    /**
     * The word, with all that is needed to judge it.
     *
     * @param attempts how often the vowels were asked from the start
     * @param rounds how many confirmations got at least one answer, for any candidate, this one included
     */
    record WordAccepted(
            UUID wordId,
            String prompt,
            Candidate word,
            Authorship authorship,
            int affirmative,
            int asked,
            int attempts,
            int rounds)
            implements WordEvent {}

    record WordAbandoned(UUID wordId, String prompt) implements WordEvent {}

    /** Practice stands apart from the word in progress, and ends with its session. */
    record PracticeStarted(Candidate word, String key) implements WordEvent {}

    record PracticeEnded(Candidate word, int vowelsRight, int vowelsAsked) implements WordEvent {}

    record Candidate(String text, String reading) {}

    enum Authorship {
        /** By evidence that chance gives less than once in a hundred attempts. */
        CONFIRMED,
        /** By the published rule, which chance can meet, or before the guided finder was sure. */
        ACCEPTED_BY_PARTNER,
        /** Merely the likeliest when the questions stopped. Nobody stands behind it. */
        GUESSED
    }
}
