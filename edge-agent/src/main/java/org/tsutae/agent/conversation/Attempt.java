package org.tsutae.agent.conversation;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Topic;
import org.tsutae.guided.Lexicon;
import org.tsutae.guided.WordFinder;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** The finder of one attempt at a word. It is kept between requests, so that each answer is weighed only once. */
public final class Attempt {
    private final UUID id;
    private final Lexicon lexicon;
    private final WordFinder finder;
    private int answersHeard;

    public Attempt(GuidedWord word, Dictionary dictionary) {
        WordStarted started = word.started();
        this.id = word.attemptId();
        this.lexicon = Lexicon.of(dictionary, started.topic() == null ? null : Topic.of(started.topic()));
        this.finder = new WordFinder(
                lexicon,
                Objects.requireNonNull(started.guided()).unlisted()
                        ? WordFinder.Unlisted.EXPECTED
                        : WordFinder.Unlisted.SPELLED);
    }

    /** Whether this state of the word is this attempt's, and no earlier than one that it has seen. */
    public boolean leadsTo(GuidedWord word) {
        return id.equals(word.attemptId())
                && answersHeard <= word.answers().heard().size();
    }

    public Finding catchUp(GuidedWord word) {
        List<Answers.Heard> heard = word.answers().heard();
        for (; answersHeard < heard.size(); answersHeard++) {
            word.hunchAfter(answersHeard).ifPresent(finder::tryHunch);
            finder.hear(heard.get(answersHeard).claim(), heard.get(answersHeard).pAffirmed());
        }
        word.hunchAfter(answersHeard).ifPresent(finder::tryHunch);
        return new Finding(
                word, lexicon, finder.outlook(), finder.next(), finder.hunch().orElse(null), finder::canFind);
    }
}
