package org.tsutae.agent.console;

import java.util.Optional;
import java.util.function.BiFunction;
import org.tsutae.agent.conversation.Finding;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.SearchRestarted;

/** The guided way to a word: the next question, the guesses, and the partner's few moves. */
final class GuidedWordPages {
    private static final String ACTIONS = "/guided";

    private final Household home;

    GuidedWordPages(Household home) {
        this.home = home;
    }

    void addTo(Routes routes) {
        routes.action(ACTIONS + "/ask", visit -> {
            home.ask(visit, session -> session.checkOr(session.language(), finding(session)::nextQuestion));
            return WordPages.PAGE;
        });
        addMove(
                routes,
                "/hunch",
                (visit, finding) -> finding.tryHunch(TypedWord.from(
                        visit, home.dictionary().in(finding.word().language()))));
        addMove(routes, "/restart", (visit, finding) -> new SearchRestarted());
        addMove(routes, "/accept", (visit, finding) -> finding.accept());
        addMove(routes, "/leave", (visit, finding) -> finding.leaveAsGuess());
    }

    Optional<Screen> inProgress(Visit visit, Session session) {
        return home.bedside()
                .finders()
                .of(session)
                .map(finding -> new Screen("word-guided")
                        .with("finding", finding)
                        .with(
                                "counting",
                                Messages.in(session.language())
                                        .get("say.counting."
                                                + finding.word().language().code()))
                        .with(
                                "prompt",
                                Prompt.of(
                                        ACTIONS + "/ask",
                                        visit,
                                        session,
                                        true,
                                        language -> Optional.of(session.checkOr(language, finding::nextQuestion)))));
    }

    private void addMove(Routes routes, String path, BiFunction<Visit, Finding, WordEvent> move) {
        routes.action(ACTIONS + path, visit -> {
            home.bedside().act(visit.revision(), session -> move.apply(visit, finding(session)));
            return WordPages.PAGE;
        });
    }

    private Finding finding(Session session) {
        return home.bedside().finders().of(session).orElseThrow(Refusal::notNow);
    }
}
