package org.tsutae.agent.console;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.channel.ImageryChannel;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SpellerVisit;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/** A session as the history shows it. */
public record PastSession(UUID id, Instant at, SessionStarted started, Transcript transcript) {

    public List<WordAccepted> words() {
        return transcript.events(WordAccepted.class);
    }

    /** Each as this session left it. */
    public List<WordConcluded> concludedWords() {
        Map<UUID, WordConcluded> words = new LinkedHashMap<>();
        transcript.events(WordConcluded.class).forEach(word -> words.put(word.wordId(), word));
        return List.copyOf(words.values());
    }

    public List<ChoiceConcluded> choices() {
        return transcript.events(ChoiceConcluded.class);
    }

    public @Nullable MessageComposed message() {
        return transcript.events(MessageComposed.class).stream()
                .reduce((earlier, later) -> later)
                .filter(last -> !last.words().isEmpty())
                .orElse(null);
    }

    public List<HearingEvent.HearingAssessed> hearing() {
        return transcript.events(HearingEvent.HearingAssessed.class);
    }

    public List<SpellerVisit> spellers() {
        return SpellerVisit.in(transcript.allEvents());
    }

    /** Whether its trials are of light, whose waves can be drawn. */
    public boolean hasWaves() {
        return !started.channel().equals(ImageryChannel.NAME);
    }

    public int questions() {
        return transcript.events(QuestionAsked.class).size();
    }
}
