package org.tsutae.server.session;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SessionEvent;

/** The known-answer questions among the real ones. As at the bedside, a partner does not see what came of them. */
final class Checks {
    private Checks() {}

    static boolean hiddenFrom(Viewer viewer) {
        return viewer.is(Role.PARTNER);
    }

    static boolean isOne(SessionEvent event) {
        return event instanceof QuestionAsked asked && asked.question().purpose() == Question.Purpose.CHECK;
    }

    /** Accepts the trials and outcomes of the checks in this log. */
    static Predicate<StoredEntry> resultsIn(List<StoredEntry> log) {
        Set<UUID> checks = log.stream()
                .map(stored -> stored.entry().event())
                .filter(Checks::isOne)
                .map(event -> ((QuestionAsked) event).questionId())
                .collect(Collectors.toSet());
        return stored -> stored.entry().event() instanceof QuestionEvent step
                && !(step instanceof QuestionAsked)
                && checks.contains(step.questionId());
    }
}
