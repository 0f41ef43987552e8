package org.tsutae.agent.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.store.SessionLog;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.MessageWord;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** The words of earlier sessions: the one in progress, those concluded, and the message made of them. */
public final class PastWords {
    private static final int MOST_READ = 500;

    private final SessionLog log;

    PastWords(SessionLog log) {
        this.log = log;
    }

    /** The word that the strand's next session would take up. */
    public Optional<WordStarted> waiting(Strand strand) {
        return Session.wordInProgress(linesOfWordInProgress(strand, null));
    }

    /** The latest few hundred guided words, newest first, each as it now stands. */
    public List<WordConcluded> concluded(Strand strand) {
        Map<UUID, WordConcluded> words = new LinkedHashMap<>();
        latest(WordConcluded.class, strand)
                .limit(MOST_READ)
                .map(entry -> (WordConcluded) entry.event())
                .forEach(word -> words.putIfAbsent(word.wordId(), word));
        return List.copyOf(words.values());
    }

    public List<WordConcluded> confirmed(Strand strand) {
        return concluded(strand).stream()
                .filter(word -> word.authorship() == WordEvent.Authorship.CONFIRMED)
                .toList();
    }

    public Optional<WordConcluded> concluded(Strand strand, UUID wordId) {
        return concluded(strand).stream()
                .filter(word -> word.wordId().equals(wordId))
                .findFirst();
    }

    /** With each word as it is now written, which may have been settled since. */
    public MessageComposed message(Strand strand) {
        List<MessageWord> composed = latest(MessageComposed.class, strand)
                .findFirst()
                .map(entry -> ((MessageComposed) entry.event()).words())
                .orElse(List.of());
        Map<UUID, Candidate> now = composed.isEmpty()
                ? Map.of()
                : concluded(strand).stream().collect(Collectors.toMap(WordConcluded::wordId, WordConcluded::word));
        return new MessageComposed(composed.stream()
                .map(word -> new MessageWord(word.wordId(), now.getOrDefault(word.wordId(), word.word())))
                .toList());
    }

    /** Without those of the session {@code current}. */
    List<Transcript.Line> linesOfWordInProgress(Strand strand, @Nullable UUID current) {
        return latest(WordStarted.class, strand)
                .findFirst()
                .map(start -> linesSince(start, strand, current))
                .orElse(List.of());
    }

    private List<Transcript.Line> linesSince(LogEntry start, Strand strand, @Nullable UUID current) {
        List<Transcript.Line> lines = log.sessionsFrom(start).stream()
                .filter(id -> !id.equals(current) && belongs(id, strand))
                .flatMap(id -> Transcript.of(log.session(id)).lines().stream())
                .dropWhile(line -> line.entry().sessionId().equals(start.sessionId())
                        && line.entry().sequence() < start.sequence())
                .toList();
        return Session.wordInProgress(lines).isPresent() ? lines : List.of();
    }

    private Stream<LogEntry> latest(Class<? extends SessionEvent> type, Strand strand) {
        return log.latest(type, 0, Integer.MAX_VALUE).stream()
                .filter(entry -> type.isInstance(entry.event()) && belongs(entry.sessionId(), strand));
    }

    private boolean belongs(UUID sessionId, Strand strand) {
        return log.started(sessionId).map(Strand::of).filter(strand::equals).isPresent();
    }
}
