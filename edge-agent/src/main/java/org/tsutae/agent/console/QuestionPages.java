package org.tsutae.agent.console;

import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.PracticeStarted;
import org.tsutae.vowels.Key;

/** The first paper's practice: single questions, and a known word. */
final class QuestionPages {

    private static final String QUESTION = "/question";
    private static final String PRACTICE = "/practice";

    private final Household home;

    QuestionPages(Household home) {
        this.home = home;
    }

    void addTo(Routes routes, BedsidePages pages) {
        Bedside bedside = home.bedside();
        pages.page(QUESTION, (visit, session) -> new Screen("question").with("tally", Tally.of(session)));
        routes.action(QUESTION + "/ask", visit -> {
            home.ask(visit, session -> freeQuestion(visit));
            return QUESTION;
        });
        pages.page(
                PRACTICE,
                (visit, session) -> new Screen("practice")
                        .with("practice", session.practice())
                        .with(
                                "prompt",
                                session.practice()
                                        .flatMap(practice -> Prompt.of(
                                                PRACTICE + "/ask", visit, session, false, practice::nextQuestion))));
        routes.action(PRACTICE + "/start", visit -> {
            bedside.act(visit.revision(), session -> {
                Candidate word = TypedWord.from(visit, home.dictionary().in(session.language()));
                return new PracticeStarted(
                        word, Key.of(session.language(), word.reading()).toString());
            });
            return PRACTICE;
        });
        routes.action(PRACTICE + "/ask", visit -> {
            home.ask(
                    visit,
                    session -> session.practice()
                            .flatMap(practice -> practice.nextQuestion(session.language()))
                            .orElseThrow(Refusal::notNow));
            return PRACTICE;
        });
        routes.action(PRACTICE + "/end", visit -> {
            bedside.act(
                    visit.revision(),
                    session -> session.practice().orElseThrow(Refusal::notNow).end());
            return "/";
        });
    }

    private Question freeQuestion(Visit visit) {
        String text = visit.question("text");
        String known = visit.field("known");
        home.standIn().answerFreeQuestions(visit.field("standInAnswer").equals("yes"));
        return new Question(Question.Purpose.FREE, text, known.isEmpty() ? null : known.equals("yes"), null);
    }
}
