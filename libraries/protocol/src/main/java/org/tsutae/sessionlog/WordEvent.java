package org.tsutae.sessionlog;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The partner's steps towards a word. One word is in progress at a time, from {@link WordStarted} to its conclusion,
 * across any number of sessions. Keys are written as {@code E,A,A} or {@code 4,1,END}.
 */
public sealed interface WordEvent extends SessionEvent {

    /** The prompt is the open question that the word answers. */
    record WordStarted(
            UUID wordId,
            String language,
            String prompt,
            @Nullable String topic) implements WordEvent {}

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
        /** By the published rule, which chance can meet: never shown as "confirmed". */
        ACCEPTED_BY_PARTNER
    }
}
