package org.tsutae.agent.console;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.QuestionVoided;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.UnclearReason;

/**
 * What came of the question just asked.
 *
 * @param kind {@code yes}, {@code no}, {@code unclear}, {@code voided}, or {@code hidden} for a check of the signal
 * @param announcement tells the patient what was heard, in their language
 */
public record LastAnswer(
        Question question,
        String kind,
        @Nullable UnclearReason reason,
        @Nullable String announcement) {

    static Optional<LastAnswer> of(Transcript.Line line, Language spoken) {
        Question question = line.question();
        Messages phrases = Messages.in(spoken);
        if (question == null) {
            return Optional.empty();
        } else if (line.outcome() instanceof AnswerGiven && question.purpose() == Question.Purpose.CHECK) {
            return Optional.of(new LastAnswer(question, "hidden", null, null));
        } else if (line.outcome() instanceof AnswerGiven answer) {
            String kind = answer.yes() ? "yes" : "no";
            // The partner who keyed an answer in has nothing to tell the patient.

            return Optional.of(new LastAnswer(
                    question, kind, null, line.trial() == null ? null : phrases.get("say.heard." + kind)));
        } else if (line.outcome() instanceof AnswerUnclear unclear) {
            return Optional.of(new LastAnswer(question, "unclear", unclear.reason(), phrases.get("say.heard.unclear")));
        } else if (line.outcome() instanceof QuestionVoided) {
            return Optional.of(new LastAnswer(question, "voided", null, null));
        }
        return Optional.empty();
    }

    /** Absent unless the right answer is known and a clear one was given. */
    public @Nullable Boolean right() {
        Boolean expected = question.expected();
        if (expected == null || !List.of("yes", "no").contains(kind)) {
            return null;
        }
        return expected.equals(kind.equals("yes"));
    }
}
