package org.tsutae.agent.console;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.WordAccepted;

/** A session as the history shows it. */
public record PastSession(UUID id, Instant at, SessionStarted started, Transcript transcript) {

    public List<WordAccepted> words() {
        return transcript.events(WordAccepted.class);
    }

    public int questions() {
        return transcript.events(QuestionAsked.class).size();
    }
}
