package org.tsutae.consent;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.QuestionEvent;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SpellerEvent;

/** The kinds of data in a session, which different modules cover. */
public enum Part {
    /** That it took place: its start, pauses, deviations and end. */
    OUTLINE,
    /** Probe checks, calibration, the spellers' set tasks and checks of the signal, which say nothing of what the patient meant. */
    SIGNAL,
    /** Every other question, its answer and the words. The answers alone would spell a word's vowels. */
    CONTENT,
    /** The samples and models that {@link #SIGNAL} entries name. */
    SIGNAL_RAW,
    /** The samples that {@link #CONTENT} entries name. */
    CONTENT_RAW;

    /** Sorts the entries of one session. What cannot be placed counts as content. */
    public static Function<LogEntry, Part> sorter(Collection<LogEntry> session) {
        Set<UUID> knownAnswers = new HashSet<>();
        int firstRealQuestion = Integer.MAX_VALUE;
        for (LogEntry entry : session) {
            SessionEvent event = entry.event();
            if (event instanceof SpellerEvent.SpellingStarted started) {
                if (started.assignment().activity().measures()) {
                    knownAnswers.add(started.spellingId());
                } else {
                    firstRealQuestion = Math.min(firstRealQuestion, entry.sequence());
                }
            } else if (event instanceof QuestionAsked asked) {
                if (asked.question().purpose().measures()) {
                    knownAnswers.add(asked.questionId());
                } else {
                    firstRealQuestion = Math.min(firstRealQuestion, entry.sequence());
                }
            }
        }
        int contentFrom = firstRealQuestion;
        return entry -> {
            SessionEvent event = entry.event();
            if (event instanceof SignalEvent.SamplesRecorded) {
                // From then on they may hold a trial that was cut short, and so its answer.
                return entry.sequence() < contentFrom ? SIGNAL : CONTENT;
            }
            boolean signal = event instanceof SignalEvent
                    || event instanceof EegEvent
                    || event instanceof HearingEvent
                    || (event instanceof SpellerEvent.SpellingStep spelt && knownAnswers.contains(spelt.spellingId()))
                    || (event instanceof QuestionEvent step && knownAnswers.contains(step.questionId()));
            return event instanceof LifecycleEvent ? OUTLINE : signal ? SIGNAL : CONTENT;
        };
    }

    /** The part of the blobs that an entry of this part names. */
    public Part raw() {
        return isContent() ? CONTENT_RAW : SIGNAL_RAW;
    }

    boolean isContent() {
        return this == CONTENT || this == CONTENT_RAW;
    }
}
