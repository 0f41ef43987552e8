package org.tsutae.sessionlog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;

/** A session's log as people read it: each question joined to its trial and outcome, among the other events. */
public final class Transcript {
    private final List<Line> decoded;
    private final List<Line> lines;

    private Transcript(List<Line> decoded, List<Line> lines) {
        this.decoded = decoded;
        this.lines = lines;
    }

    /** Takes one session's entries in any order, and bears with those that have not arrived. */
    public static Transcript of(Collection<LogEntry> entries) {
        return new Transcript(List.of(), List.of()).plus(entries);
    }

    /** Decodes only the new entries, as a speller adds thousands. */
    public Transcript plus(Collection<LogEntry> entries) {
        List<Line> all = Stream.concat(
                        decoded.stream(), entries.stream().map(entry -> new Line(entry, entry.event(), null, null)))
                .sorted(Comparator.comparingInt(line -> line.entry().sequence()))
                .toList();
        Map<UUID, TrialRecorded> trials = new HashMap<>();
        Map<UUID, QuestionEvent.Outcome> outcomes = new HashMap<>();
        List<Line> lines = new ArrayList<>();
        for (Line line : all) {
            if (line.event() instanceof TrialRecorded trial) {
                trials.putIfAbsent(trial.questionId(), trial);
            } else if (line.event() instanceof QuestionEvent.Outcome outcome) {
                outcomes.putIfAbsent(outcome.questionId(), outcome);
            } else if (!(line.event() instanceof SamplesRecorded
                    || line.event() instanceof HearingEvent.SoundsSampled
                    || line.event() instanceof SpellerEvent.BlockSampled)) {
                lines.add(line);
            }
        }
        lines.replaceAll(line -> line.event() instanceof QuestionAsked asked
                ? new Line(line.entry(), asked, trials.get(asked.questionId()), outcomes.get(asked.questionId()))
                : line);
        return new Transcript(all, List.copyOf(lines));
    }

    public List<Line> lines() {
        return lines;
    }

    public <E extends SessionEvent> List<E> events(Class<E> type) {
        return lines.stream()
                .map(Line::event)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Every event, with those that only name samples. */
    public List<SessionEvent> allEvents() {
        return decoded.stream().map(Line::event).toList();
    }

    public Optional<Line> question(UUID questionId) {
        return lines.stream()
                .filter(line -> line.event() instanceof QuestionAsked asked
                        && asked.questionId().equals(questionId))
                .findFirst();
    }

    /** Only a {@link QuestionAsked} has a trial or an outcome. */
    public record Line(
            LogEntry entry,
            SessionEvent event,
            @Nullable TrialRecorded trial,
            QuestionEvent.@Nullable Outcome outcome) {

        public @Nullable Question question() {
            return event instanceof QuestionAsked asked ? asked.question() : null;
        }

        /** Absent unless the question got a clear yes or no. */
        public @Nullable Boolean answer() {
            return outcome instanceof AnswerGiven given ? given.yes() : null;
        }
    }
}
