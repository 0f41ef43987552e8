package org.tsutae.agent.session;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.store.SessionLog;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** What earlier sessions hand on to the next. */
final class Past {
    /** The paper found that the best model changes from day to day, so one serves only the same sitting. */
    private static final Duration CALIBRATION_LASTS = Duration.ofHours(2);

    private final SessionLog log;
    private final Source source;
    private final Clock clock;
    private final Instant runningSince;

    Past(SessionLog log, Source source, Clock clock) {
        this.log = log;
        this.source = source;
        this.clock = clock;
        this.runningSince = clock.instant();
    }

    Optional<UUID> unendedSession() {
        Optional<UUID> lastEnded = log.last(SessionEnded.class).map(LogEntry::sessionId);
        return log.last(SessionStarted.class).map(LogEntry::sessionId).filter(id -> !lastEnded.equals(Optional.of(id)));
    }

    /** A replay starts over with the program, and would then answer with the very trials that trained its model. */
    boolean hadThisSource(UUID sessionId) {
        LogEntry first = log.session(sessionId).get(0);
        return first.event() instanceof SessionStarted started
                && started.source().equals(source)
                && (source.kind() != Source.Kind.REPLAY || !first.at().isBefore(runningSince.minusMillis(1)));
    }

    Optional<ModelAdopted> recentModel() {
        return log.last(ModelAdopted.class)
                .filter(entry -> hadThisSource(entry.sessionId()))
                .map(entry -> (ModelAdopted) entry.event())
                .filter(adopted -> Duration.between(adopted.trainedAt(), clock.instant())
                                .abs()
                                .compareTo(CALIBRATION_LASTS)
                        < 0);
    }

    /**
     * The lines of the latest word, without those of {@code current}. Each kind of source has its own word in progress,
     * so that a simulator's answers never count towards a real patient's word.
     */
    List<Transcript.Line> wordLines(@Nullable UUID current) {
        for (int skip = 0; ; skip++) {
            List<LogEntry> starts = log.latest(WordStarted.class, skip, 1);
            if (starts.isEmpty()) {
                return List.of();
            } else if (hadThisKind(log.session(starts.get(0).sessionId()))) {
                return linesSince(starts.get(0), current);
            }
        }
    }

    private List<Transcript.Line> linesSince(LogEntry start, @Nullable UUID current) {
        Map<UUID, List<LogEntry>> sessions = log.from(start).stream()
                .filter(entry -> !entry.sessionId().equals(current))
                .collect(Collectors.groupingBy(LogEntry::sessionId, LinkedHashMap::new, Collectors.toList()));
        List<Transcript.Line> lines = sessions.values().stream()
                .filter(entries -> entries.contains(start) || hadThisKind(entries))
                .flatMap(entries -> Transcript.of(entries).lines().stream())
                .toList();
        return WordSearch.of(lines).isPresent() ? lines : List.of();
    }

    private boolean hadThisKind(List<LogEntry> session) {
        return session.get(0).event() instanceof SessionStarted started
                && started.source().kind() == source.kind();
    }
}
