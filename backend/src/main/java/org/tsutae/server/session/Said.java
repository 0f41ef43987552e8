package org.tsutae.server.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.statistics.Credibility;

/**
 * The words, choices and last message of one session, for its page.
 *
 * @param impossible its events whose figures no bedside could have produced
 */
record Said(
        List<ShownWord> words,
        List<ChoiceConcluded> choices,
        @Nullable ShownMessage message,
        Set<SessionEvent> impossible) {

    /** Its {@code word} is accepted or concluded. Only the former has a {@code credibility}. */
    record ShownWord(
            WordEvent word,
            boolean impossible,
            @Nullable Credibility credibility,
            Source.@Nullable Kind sourceKind,
            List<SessionSummary> otherSessions) {
        public boolean guided() {
            return word instanceof WordConcluded;
        }

        public boolean guessed() {
            return word instanceof WordConcluded concluded && concluded.authorship() == Authorship.GUESSED;
        }
    }

    /**
     * A message claims that its words are confirmed, which is held against their own entries.
     *
     * @param contradicted one of them is not
     * @param unchecked one of them has not arrived, or is closed to the viewer
     */
    record ShownMessage(MessageComposed message, boolean contradicted, boolean unchecked) {}

    static Said in(Sessions.Opened session, Transcript transcript) {
        Map<UUID, StandingWord> guided = new HashMap<>();
        session.words().stream()
                .filter(word -> word.latest().conclusion != null)
                .forEach(word -> guided.put(word.id(), word));
        List<MessageComposed> messages = transcript.events(MessageComposed.class);
        return new Said(
                words(session, transcript, guided),
                transcript.events(ChoiceConcluded.class),
                messages.isEmpty() ? null : message(messages.get(messages.size() - 1), guided),
                transcript.events(SessionEvent.class).stream()
                        .filter(Figures::impossible)
                        .collect(Collectors.toSet()));
    }

    private static List<ShownWord> words(
            Sessions.Opened session, Transcript transcript, Map<UUID, StandingWord> guided) {
        List<ShownWord> shown = new ArrayList<>();
        Set<UUID> concluded = new HashSet<>();
        Source.Kind source = session.summary().sourceKind();
        for (WordEvent event : transcript.events(WordEvent.class)) {
            if (event instanceof WordAccepted word) {
                shown.add(new ShownWord(
                        word,
                        Figures.impossible(word),
                        Figures.credibility(word).orElse(null),
                        source,
                        session.otherWork().getOrDefault(word.wordId(), List.of())));
            } else if (event instanceof WordConcluded logged && concluded.add(logged.wordId())) {
                StandingWord standing = guided.get(logged.wordId());
                WordConcluded word = standing == null
                        ? logged
                        : standing.latest().concluded().orElseThrow();
                shown.add(new ShownWord(
                        word,
                        Figures.impossible(word),
                        null,
                        standing == null ? source : standing.origin().session.sourceKind,
                        session.otherWork().getOrDefault(word.wordId(), List.of())));
            }
        }
        return shown;
    }

    private static ShownMessage message(MessageComposed message, Map<UUID, StandingWord> guided) {
        boolean contradicted = false;
        boolean unchecked = false;
        for (WordEvent.MessageWord part : message.words()) {
            StandingWord standing = guided.get(part.wordId());
            if (standing == null) {
                unchecked = true;
            } else {
                String reading =
                        standing.latest().concluded().orElseThrow().word().reading();
                contradicted |= standing.word().authorship() != Authorship.CONFIRMED
                        || !reading.equals(part.word().reading());
            }
        }
        return new ShownMessage(message, contradicted, unchecked);
    }
}
