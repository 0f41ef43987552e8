package org.tsutae.agent.conversation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.HunchTried;
import org.tsutae.sessionlog.WordEvent.SearchRestarted;
import org.tsutae.sessionlog.WordEvent.WordAbandoned;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** A guided word in progress, as the log has it so far. */
public final class GuidedWord {
    private final WordStarted started;
    /** By how many answers had been heard before it. */
    private final Map<Integer, String> hunches = new HashMap<>();

    private int attempts;
    private UUID attemptId;
    private Answers answers;

    private GuidedWord(WordStarted started, Transcript.Line line) {
        this.started = started;
        this.attempts = 1;
        this.attemptId = line.entry().id();
        this.answers = new Answers(line);
    }

    /** Takes the lines of as many sessions as the word has lasted. */
    public static Optional<GuidedWord> of(List<Transcript.Line> lines) {
        GuidedWord word = null;
        for (Transcript.Line line : lines) {
            if (line.event() instanceof WordStarted started) {
                word = started.guided() == null ? null : new GuidedWord(started, line);
            } else if (word != null && word.isEndedBy(line.event())) {
                word = null;
            } else if (word != null) {
                word.follow(line);
            }
        }
        return Optional.ofNullable(word);
    }

    public WordStarted started() {
        return started;
    }

    public Language language() {
        return Language.of(started.language());
    }

    public int attempts() {
        return attempts;
    }

    public UUID attemptId() {
        return attemptId;
    }

    Answers answers() {
        return answers;
    }

    /** The reading that the partner last proposed when so many answers had been heard. */
    Optional<String> hunchAfter(int answersHeard) {
        return Optional.ofNullable(hunches.get(answersHeard));
    }

    /** An earlier word's homophones may be settled meanwhile, which concludes that word again. */
    private boolean isEndedBy(SessionEvent event) {
        return event instanceof WordAbandoned
                || (event instanceof WordConcluded concluded
                        && concluded.wordId().equals(started.wordId()));
    }

    private void follow(Transcript.Line line) {
        Question question = line.question();
        if (line.event() instanceof SearchRestarted) {
            attempts++;
            attemptId = line.entry().id();
            answers = new Answers(line);
            hunches.clear();
        } else if (line.event() instanceof HunchTried hunch) {
            hunches.put(answers.heard().size(), hunch.word().reading());

        } else if (question != null && question.purpose() == Question.Purpose.GUIDED) {
            answers.follow(line);
        }
    }
}
