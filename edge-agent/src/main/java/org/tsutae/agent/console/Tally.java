package org.tsutae.agent.console;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tsutae.agent.session.Session;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.Transcript;

/** Every answer that the partner's latest question has had in this session, so that no single one stands alone. */
public record Tally(Question question, int yes, int no, boolean standInMeansYes) {

    static Optional<Tally> of(Session session) {
        return session.lastLine(
                        line -> line.question() != null && line.question().purpose() == Question.Purpose.FREE)
                .map(latest -> {
                    Question question = Objects.requireNonNull(latest.question());
                    List<Boolean> answers = session.transcript().lines().stream()
                            .filter(line -> question.equals(line.question()))
                            .map(Transcript.Line::answer)
                            .filter(Objects::nonNull)
                            .toList();
                    TrialRecorded trial = latest.trial();
                    return new Tally(
                            question,
                            Collections.frequency(answers, true),
                            Collections.frequency(answers, false),
                            trial == null
                                    || trial.standIn() == null
                                    || trial.standIn().yes());
                });
    }
}
