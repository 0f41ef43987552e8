package org.tsutae.server.session;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.tsutae.server.text.Names;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.statistics.Credibility;

/** What lists need of a {@link WordAccepted} entry. */
@Entity
class AcceptedWord {
    private static final int MAX_TEXT_LENGTH = 200;
    private static final int MAX_COUNT = 1000;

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

    int affirmative;
    int asked;
    int attempts;
    int rounds;

    protected AcceptedWord() {}

    AcceptedWord(BedsideSession session, LogEntry entry, WordAccepted word, Instant now) {
        this.id = UUID.randomUUID();
        this.session = session;
        this.sequence = entry.sequence();
        this.wordId = word.wordId();
        this.acceptedAt = AgentTimes.plausible(entry.at()).orElse(now);
        this.prompt = Names.clip(word.prompt(), MAX_TEXT_LENGTH);
        this.text = Names.clip(word.word().text(), MAX_TEXT_LENGTH);
        this.reading = Names.clip(word.word().reading(), MAX_TEXT_LENGTH);
        this.authorship = word.authorship();
        this.affirmative = word.affirmative();
        this.asked = word.asked();
        this.attempts = word.attempts();
        this.rounds = word.rounds();
    }

    /** Empty for counts that no bedside could have produced. */
    static Optional<Credibility> credibility(int affirmative, int asked, int rounds) {
        boolean possible = affirmative >= 0 && affirmative <= asked && asked >= 1 && rounds >= 1;
        return possible && asked <= MAX_COUNT && rounds <= MAX_COUNT
                ? Optional.of(Credibility.of(affirmative, asked))
                : Optional.empty();
    }

    Word word() {
        Optional<Credibility> credibility = credibility(affirmative, asked, rounds);
        return new Word(
                wordId,
                session.id,
                acceptedAt,
                session.sourceKind,
                prompt,
                text,
                reading,
                authorship,
                affirmative,
                asked,
                attempts,
                rounds,
                credibility.map(Credibility::chance).orElse(null),
                credibility.map(once -> once.chanceInAnyOf(rounds)).orElse(null));
    }
}
