package org.tsutae.agent.session;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.store.SessionLog;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/**
 * What earlier sessions hand on to the next. Care and each study hand on only to their own kind, because they are
 * recorded under different consents.
 */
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

    /** Absent for a care session. */
    Optional<StudySession> study(UUID sessionId) {
        return started(sessionId).map(SessionStarted::study);
    }

    /** A replay starts over with the program, and would then answer with the very trials that trained its model. */
    boolean hadThisSource(UUID sessionId) {
        LogEntry first = log.opening(sessionId).orElseThrow();
        return first.event() instanceof SessionStarted started
                && started.source().equals(source)
                && (source.kind() != Source.Kind.REPLAY || !first.at().isBefore(runningSince.minusMillis(1)));
    }

    /** The latest model, if it was made for the same study, or for care, and with the same parameters. */
    Optional<ModelAdopted> recentModel(@Nullable StudySession study) {
        return log.last(ModelAdopted.class)
                .filter(entry -> hadThisSource(entry.sessionId()))
                .filter(entry -> study(entry.sessionId())
                        .map(Setting::of)
                        .equals(Optional.ofNullable(study).map(Setting::of)))
                .map(entry -> (ModelAdopted) entry.event())
                .filter(adopted -> Duration.between(adopted.trainedAt(), clock.instant())
                                .abs()
                                .compareTo(CALIBRATION_LASTS)
                        < 0);
    }

    /**
     * The lines of the latest word of this study, or of care, without those of {@code current}. Each kind of source has
     * its own word in progress, so that a simulator's answers never count towards a real patient's word.
     */
    List<Transcript.Line> wordLines(@Nullable UUID studyId, @Nullable UUID current) {
        return log.latest(WordStarted.class, 0, Integer.MAX_VALUE).stream()
                .filter(start -> isOfThisKind(start.sessionId(), studyId))
                .findFirst()
                .map(start -> linesSince(start, studyId, current))
                .orElse(List.of());
    }

    private List<Transcript.Line> linesSince(LogEntry start, @Nullable UUID studyId, @Nullable UUID current) {
        List<Transcript.Line> lines = log.sessionsFrom(start).stream()
                .filter(id -> !id.equals(current) && isOfThisKind(id, studyId))
                .flatMap(id -> Transcript.of(log.session(id)).lines().stream())
                .dropWhile(line -> line.entry().sessionId().equals(start.sessionId())
                        && line.entry().sequence() < start.sequence())
                .toList();
        return WordSearch.of(lines).isPresent() ? lines : List.of();
    }

    private boolean isOfThisKind(UUID sessionId, @Nullable UUID studyId) {
        return started(sessionId)
                .filter(started -> started.source().kind() == source.kind())
                .filter(started -> Objects.equals(
                        studyId,
                        started.study() == null ? null : started.study().studyId()))
                .isPresent();
    }

    private Optional<SessionStarted> started(UUID sessionId) {
        return log.opening(sessionId)
                .map(LogEntry::event)
                .filter(SessionStarted.class::isInstance)
                .map(SessionStarted.class::cast);
    }

    private record Setting(UUID studyId, Map<String, Double> parameters) {
        static Setting of(StudySession study) {
            return new Setting(study.studyId(), study.parameters());
        }
    }
}
