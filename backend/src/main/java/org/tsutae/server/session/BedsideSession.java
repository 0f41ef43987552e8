package org.tsutae.server.session;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.UnreadableEvent;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.PracticeEnded;
import org.tsutae.sessionlog.WordEvent.PracticeStarted;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** What lists need of a session, folded from its entries in whatever order they came. */
@Entity
class BedsideSession {
    private static final Set<Question.Purpose> WORD_PURPOSES =
            EnumSet.of(Question.Purpose.VOWEL, Question.Purpose.GROUP, Question.Purpose.CONFIRMATION);

    @Id
    UUID id;

    UUID patientId;
    UUID deviceId;
    Instant firstReceivedAt;
    Instant lastReceivedAt;

    @Nullable
    Instant startedAt;

    @Enumerated(EnumType.STRING)
    Source.@Nullable Kind sourceKind;

    boolean ended;
    boolean wordWork;
    int entries;
    int lastSequence;
    int questions;
    int unreadable;

    @Formula("missing_blobs(id)")
    int missingBlobs;

    @Formula("conflicting_entries(id)")
    int conflicts;

    @ElementCollection
    @CollectionTable(name = "started_word", joinColumns = @JoinColumn(name = "session_id"))
    @Column(name = "word_id")
    Set<UUID> startedWords;

    protected BedsideSession() {}

    /** Takes each stored entry exactly once. */
    void absorb(LogEntry entry, SessionEvent event, Instant now) {
        entries++;
        lastSequence = Math.max(lastSequence, entry.sequence());
        lastReceivedAt = now;
        if (event instanceof SessionStarted started && entry.sequence() == 1) {
            startedAt = AgentTimes.plausible(entry.at()).orElse(null);
            sourceKind = started.source().kind();
        } else if (event instanceof SessionEnded) {
            ended = true;
        } else if (event instanceof QuestionAsked asked) {
            questions++;
            wordWork |= WORD_PURPOSES.contains(asked.question().purpose());
        } else if (event instanceof UnreadableEvent) {
            unreadable++;
        } else if (event instanceof WordEvent
                && !(event instanceof PracticeStarted || event instanceof PracticeEnded)) {
            wordWork = true;
        }
        if (event instanceof WordStarted started) {
            startedWords.add(started.wordId());
        }
    }

    /** By the agent's clock where that is known. */
    Instant time() {
        return startedAt == null ? firstReceivedAt : startedAt;
    }

    SessionSummary summary(List<Word> words) {
        int missingEntries = lastSequence - entries;
        return new SessionSummary(
                id,
                patientId,
                deviceId,
                startedAt,
                firstReceivedAt,
                lastReceivedAt,
                sourceKind,
                ended && missingEntries == 0 && missingBlobs == 0,
                ended,
                entries,
                questions,
                missingEntries,
                missingBlobs,
                conflicts,
                unreadable,
                words);
    }
}
