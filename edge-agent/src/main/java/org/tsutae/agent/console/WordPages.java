package org.tsutae.agent.console;

import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.word.PartnerMoves;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Topic;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** Begins a word by either procedure, shows the one in progress, and gives it up. */
final class WordPages {
    static final String PAGE = "/word";

    private final Household home;
    private final PublishedWordPages published;
    private final GuidedWordPages guided;

    WordPages(Household home) {
        this.home = home;
        this.published = new PublishedWordPages(home);
        this.guided = new GuidedWordPages(home);
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.page(PAGE, this::show);
        routes.step(PAGE, "/start", visit -> home.bedside().act(visit.revision(), session -> begin(visit, session)));
        routes.step(
                PAGE,
                "/abandon",
                visit -> home.bedside()
                        .act(
                                visit.revision(),
                                session -> PartnerMoves.abandon(
                                        session.wordInProgress().orElseThrow(Refusal::notNow))));
        published.addTo(routes, pages);
        guided.addTo(routes);
    }

    private Screen show(Visit visit, Session session) {
        return session.word()
                .map(search -> published.inProgress(visit, session, search))
                .or(() -> guided.inProgress(visit, session))
                .map(screen -> screen.with(
                        "thought", home.hasStandIn() ? standIn(session).word() : null))
                .or(() -> session.latest(WordConcluded.class)
                        .filter(word -> visit.context().queryParam("new") == null)
                        .map(word -> SaidPages.screen(session, word)))
                .orElseGet(() -> new Screen("word-new")
                        .with("topics", List.of(Topic.values()))
                        .with("defaultPrompt", Messages.in(session.language()).get("say.anyWord")));
    }

    private WordStarted begin(Visit visit, Session session) {
        Refusal.unless(session.wordInProgress().isEmpty());
        String prompt = visit.question("prompt");
        String topic = visit.field("topic").isEmpty()
                ? null
                : visit.choice("topic", List.of(Topic.values()), Topic::id).id();
        String procedure = visit.choice("procedure", List.of("guided", "unlisted", "published"), Function.identity());
        if (home.hasStandIn()) {
            standIn(session)
                    .thinkOf(
                            session.language(),
                            TypedWord.from(visit, home.dictionary().in(session.language())));
        }
        return new WordStarted(
                UUID.randomUUID(),
                session.language().code(),
                prompt,
                topic,
                procedure.equals("published") ? null : new WordEvent.Guided(procedure.equals("unlisted")));
    }

    private StandInMind standIn(Session session) {
        home.standIn().turnTo(session.started().study());
        return home.standIn();
    }
}
