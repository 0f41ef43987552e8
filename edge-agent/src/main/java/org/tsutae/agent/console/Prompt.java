package org.tsutae.agent.console;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;

/**
 * The next question, as a screen offers it.
 *
 * @param action the route that asks it
 * @param translation for a partner who reads the console in the other language
 * @param follows it belongs to a series, so it may be asked as soon as the one before is over
 */
public record Prompt(String action, String text, @Nullable String translation, boolean follows) {

    static Optional<Prompt> of(
            String action,
            Visit visit,
            Session session,
            boolean follows,
            Function<Language, Optional<Question>> inLanguage) {
        String translation = visit.language() == session.language()
                ? null
                : inLanguage.apply(visit.language()).map(Question::text).orElse(null);
        return inLanguage
                .apply(session.language())
                .map(question -> new Prompt(action, question.text(), translation, follows));
    }

    /** An instruction that is no question. */
    static Prompt spoken(String action, Visit visit, Session session, String key) {
        return new Prompt(
                action,
                Messages.in(session.language()).get(key),
                visit.language() == session.language() ? null : visit.messages().get(key),
                false);
    }

    public String forVoice() {
        return Questions.forVoice(text);
    }
}
