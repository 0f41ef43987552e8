package org.tsutae.agent.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.store.Settings;
import org.tsutae.guided.Aspect;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.vowels.Key;

/** What a simulated or replayed patient wants to say. Nothing but its signal ever carries this to a classifier. */
public final class StandInMind {
    private static final String WORD = "stand-in.word";

    private static final String OPTION = "stand-in.option";
    private static final String TEXT = "stand-in.text";

    private final Settings settings;
    private volatile boolean freeAnswer;
    private volatile String wordSetting = WORD;

    public StandInMind(Settings settings) {
        this.settings = settings;
    }

    /** Care and each study have their own word in progress, so it keeps a word in mind for each. */
    public void turnTo(@Nullable StudySession study) {
        wordSetting = study == null ? WORD : WORD + "." + study.studyId();
    }

    /** Stored, because the word in progress outlives the program. */
    public void thinkOf(Language language, Candidate word) {
        settings.put(wordSetting, Json.write(new Thought(language.code(), word)));
    }

    public Optional<Candidate> word() {
        return thought().map(Thought::word);
    }

    public void answerFreeQuestions(boolean yes) {
        freeAnswer = yes;
    }

    /** The value of the option that it means in the next choice. */
    public void choose(String option) {
        settings.put(OPTION, option);
    }

    /** The text that it means in free spelling. With none, it attends to nothing. */
    public void spell(String text) {
        settings.put(TEXT, text);
    }

    public String spelt() {
        return settings.get(TEXT).orElse("");
    }

    boolean answer(Question question) {
        Question.Claim claim = question.claim();
        if (question.expected() != null) {
            return question.expected();
        } else if (claim == null || claim.kind() == Question.Kind.TASK) {
            return freeAnswer;
        } else if (claim.kind() == Question.Kind.OPTION) {
            return claim.among().contains(settings.get(OPTION).orElse("")) != claim.negated();
        }
        return thought().map(thought -> thought.makesTrue(claim)).orElse(false);
    }

    private Optional<Thought> thought() {
        return settings.get(wordSetting).map(json -> Json.read(json, Thought.class));
    }

    record Thought(String language, Candidate word) {
        boolean makesTrue(Question.Claim claim) {
            String value = claim.kind() == Question.Kind.COLUMN
                    ? Key.of(Language.of(language), word.reading()).symbols().get(claim.position() - 1)
                    : Aspect.valueOf(claim.kind().name()).of(word.reading(), claim.position());
            return claim.among().contains(value) != claim.negated();
        }
    }
}
