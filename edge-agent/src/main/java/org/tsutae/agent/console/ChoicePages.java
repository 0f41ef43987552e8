package org.tsutae.agent.console;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tsutae.agent.conversation.Choices;
import org.tsutae.agent.conversation.OpenChoice;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.vocabulary.Needs;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;

/** Everyday questions that are asked until they are sure: yes or no, and the urgent needs. */
final class ChoicePages {
    private static final String PAGE = "/choice";
    private static final String NEEDS = "/needs";

    private final Household home;
    private final Needs needs;

    ChoicePages(Household home) {
        this.home = home;
        this.needs = new Needs(home.folder().settings());
    }

    /** Returns the page to go to. A stand-in patient is told which option it means. */
    static String start(Household home, Visit visit, Function<Session, ChoiceStarted> choice) {
        home.bedside().act(visit.revision(), session -> {
            Refusal.unless(session.choice().isEmpty());
            ChoiceStarted started = choice.apply(session);
            if (home.hasStandIn()) {
                home.standIn().choose(visit.field("standInOption"));
            }
            return started;
        });
        return PAGE;
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.page(
                PAGE,
                (visit, session) -> inProgress(visit, session)
                        .orElseGet(() -> new Screen(
                                BedsidePages.justChosen(session).isPresent()
                                                && visit.context().queryParam("new") == null
                                        ? "choice-done"
                                        : "choice-new")));
        routes.action(
                PAGE + "/start",
                visit ->
                        start(home, visit, session -> new Choices(session.language()).yesOrNo(visit.question("text"))));
        routes.step(
                PAGE,
                "/ask",
                visit -> home.ask(visit, session -> session.checkOr(session.language(), open(session)::nextQuestion)));
        routes.step(
                PAGE,
                "/stop",
                visit -> home.bedside()
                        .act(visit.revision(), session -> open(session).stop()));
        pages.page(
                NEEDS,
                (visit, session) -> inProgress(visit, session)
                        .orElseGet(() -> new Screen("needs")
                                .with("needs", needs.in(session.language()))
                                .with(
                                        "introduction",
                                        Messages.in(session.language())
                                                .get(
                                                        "say.needs.list",
                                                        Questions.in(session.language())
                                                                .alternatives(needs.in(session.language()))))));
        routes.action(
                NEEDS + "/start",
                visit -> start(
                        home, visit, session -> new Choices(session.language()).needs(needs.in(session.language()))));
        routes.page(NEEDS + "/edit", visit -> {
            Language language = home.patientLanguage(visit.language());
            return new Screen("needs-edit")
                    .with("needs", needs.in(language))
                    .with("needsLanguage", language.code())
                    .with("most", Needs.MOST)
                    .with("longest", Needs.LONGEST);
        });
        routes.action(NEEDS + "/edit", visit -> {
            needs.replace(
                    visit.languageField(),
                    IntStream.range(0, Needs.MOST)
                            .mapToObj(i -> visit.field("need" + i))
                            .toList());
            return NEEDS;
        });
    }

    private static Optional<Screen> inProgress(Visit visit, Session session) {
        return session.choice()
                .map(choice -> new Screen("choice")
                        .with("choice", choice)
                        .with(
                                "prompt",
                                Prompt.of(
                                        PAGE + "/ask",
                                        visit,
                                        session,
                                        true,
                                        language -> Optional.of(session.checkOr(language, choice::nextQuestion)))));
    }

    private static OpenChoice open(Session session) {
        return session.choice().orElseThrow(Refusal::notNow);
    }
}
