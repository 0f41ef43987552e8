package org.tsutae.agent.session;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tsutae.agent.channel.ImageryChannel;
import org.tsutae.agent.channel.SignalChannel;
import org.tsutae.agent.channel.SignalWatch;
import org.tsutae.agent.channel.YesNoChannel;
import org.tsutae.agent.conversation.Finding;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/** What follows from a session's answers with nobody's say: a model, a key, a word, a choice's end, a warning. */
final class Consequences {
    private final Past past;
    private final PastWords words;
    private final Finders finders;
    private final Clock clock;

    Consequences(Past past, PastWords words, Finders finders, Clock clock) {
        this.past = past;
        this.words = words;
        this.finders = finders;
        this.clock = clock;
    }

    /** The events that the log still lacks. */
    List<SessionEvent> of(Session session, YesNoChannel channel) {
        List<SessionEvent> events = new ArrayList<>();
        if (channel instanceof SignalChannel signal) {
            session.calibration()
                    .filter(calibration -> !calibration.ended())
                    .ifPresent(calibration -> events.addAll(signal.learn(
                            calibration,
                            () -> calibration.tasks() == null
                                    ? past.visitsBefore(session.started())
                                    : past.imagery().before(session, calibration.tasks()),
                            clock.instant())));
        }
        if (channel instanceof ImageryChannel eeg) {
            session.screening()
                    .filter(screening -> !screening.wantsTrials())
                    .map(eeg::rank)
                    .ifPresent(events::add);
            session.hearingCheck()
                    .filter(check -> !check.wantsRuns() && check.result() == null)
                    .map(eeg::assess)
                    .ifPresent(events::add);
        }
        session.word().flatMap(WordSearch::keyToLog).ifPresent(events::add);
        finders.of(session).flatMap(Finding::confirmation).ifPresent(events::add);
        session.choice()
                .ifPresent(choice -> choice.conclusion().ifPresent(concluded -> {
                    events.add(concluded);
                    writing(session, choice.started(), concluded).ifPresent(events::add);
                }));
        if (events.isEmpty()) {
            // A warning would hide the result, and can wait for the next answer.
            session.watch().flatMap(SignalWatch::warningToLog).ifPresent(events::add);
        }
        return events;
    }

    private Optional<WordConcluded> writing(Session session, ChoiceStarted started, ChoiceConcluded concluded) {
        Option chosen = concluded.chosen();
        if (started.wordId() == null || chosen == null || chosen.value().equals(Option.NONE)) {
            return Optional.empty();
        }
        return words.concluded(session.strand(), started.wordId())
                .map(word -> word.written(chosen.value(), WordEvent.Authorship.CONFIRMED));
    }
}
