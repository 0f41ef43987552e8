package org.tsutae.server.session;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Json;
import org.tsutae.server.text.Names;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.statistics.Credibility;

/** What lists need of a {@link WordAccepted} or {@link WordConcluded} entry. */
@Entity
class AcceptedWord {
    private static final int MAX_TEXT_LENGTH = 200;

    @Id
    UUID id;

    @ManyToOne(optional = false)
    BedsideSession session;

    int sequence;
    UUID wordId;
    Instant acceptedAt;
    String prompt;
    String text;
    String reading;

    @Enumerated(EnumType.STRING)
    Authorship authorship;

    int attempts;

    /** Absent for a guided word, as are the two fields below. */
    @Nullable
    Integer affirmative;

    @Nullable
    Integer asked;

    @Nullable
    Integer rounds;

    /** The JSON of a guided word's event. */
    @Nullable
    String conclusion;

    protected AcceptedWord() {}

    AcceptedWord(BedsideSession session, LogEntry entry, WordAccepted word, Instant now) {
        this(session, entry, word.wordId(), word.prompt(), word.word(), word.authorship(), now);
        this.attempts = word.attempts();
        this.affirmative = word.affirmative();
        this.asked = word.asked();
        this.rounds = word.rounds();
    }

    AcceptedWord(BedsideSession session, LogEntry entry, WordConcluded word, Instant now) {
        this(session, entry, word.wordId(), word.prompt(), word.word(), word.authorship(), now);
        this.attempts = word.evidence().attempts();
        this.conclusion = StoredEntry.textOf(word);
    }

    private AcceptedWord(
            BedsideSession session,
            LogEntry entry,
            UUID wordId,
            String prompt,
            Candidate word,
            Authorship authorship,
            Instant now) {
        this.id = UUID.randomUUID();
        this.session = session;
        this.sequence = entry.sequence();
        this.wordId = wordId;
        this.acceptedAt = AgentTimes.plausible(entry.at()).orElse(now);
        this.prompt = clip(prompt);
        this.text = clip(word.text());
        this.reading = clip(word.reading());
        this.authorship = authorship;
    }

    Optional<WordConcluded> concluded() {
        return Optional.ofNullable(conclusion).map(json -> Json.read(json, WordConcluded.class));
    }

    /** As this entry has it, at the time and in the session of {@code origin}. */
    Word word(AcceptedWord origin) {
        return concluded().map(word -> guided(word, origin)).orElseGet(this::published);
    }

    private Word published() {
        int answers = Objects.requireNonNull(asked);
        int tries = Objects.requireNonNull(rounds);
        Optional<Credibility> credibility =
                Figures.credibility(authorship, Objects.requireNonNull(affirmative), answers, tries);
        return new Word(
                wordId,
                session.id,
                acceptedAt,
                session.sourceKind,
                prompt,
                text,
                reading,
                author(credibility.isEmpty()),
                credibility.isEmpty(),
                answers,
                affirmative,
                asked,
                attempts,
                rounds,
                credibility.map(Credibility::chance).orElse(null),
                credibility.map(once -> once.chanceInAnyOf(tries)).orElse(null),
                null,
                false,
                List.of(),
                null);
    }

    private Word guided(WordConcluded word, AcceptedWord origin) {
        boolean impossible = Figures.impossible(word);
        Double chance = impossible ? null : word.evidence().chance();
        return new Word(
                wordId,
                origin.session.id,
                origin.acceptedAt,
                origin.session.sourceKind,
                prompt,
                word.writingIsOpen() ? reading : text,
                reading,
                author(impossible),
                impossible,
                word.evidence().answers(),
                null,
                null,
                attempts,
                null,
                chance,
                chance,
                impossible ? null : word.evidence(),
                word.spelled(),
                word.homophones().stream().map(AcceptedWord::clip).toList(),
                impossible ? null : word.writing());
    }

    private @Nullable Authorship author(boolean impossible) {
        return impossible && authorship == Authorship.CONFIRMED ? null : authorship;
    }

    private static String clip(String text) {
        return Names.clip(text, MAX_TEXT_LENGTH);
    }
}
