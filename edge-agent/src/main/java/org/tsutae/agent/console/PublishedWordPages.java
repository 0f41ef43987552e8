package org.tsutae.agent.console;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.word.Candidates;
import org.tsutae.agent.word.Confirmation;
import org.tsutae.agent.word.Groups;
import org.tsutae.agent.word.PartnerMoves;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;

/** The published way to a word: vowels, candidates, groups and confirmation. */
final class PublishedWordPages {
    private static final String PAGE = "/word";

    private final Household home;

    PublishedWordPages(Household home) {
        this.home = home;
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.page(PAGE + "/accepted", (visit, session) -> new Screen("word-accepted"));
        routes.step(
                PAGE,
                "/ask",
                visit -> home.ask(
                        visit,
                        session -> session.word()
                                .flatMap(search -> search.nextQuestion(session.language()))
                                .orElseThrow(Refusal::notNow)));
        routes.action(PAGE + "/accept", visit -> {
            move(visit, search -> new PartnerMoves(search).accept());
            return PAGE + "/accepted";
        });
        routes.action(
                PAGE + "/own",
                visit -> move(
                        visit,
                        search -> new PartnerMoves(search).choose(TypedWord.from(visit, dictionary(search)), true)));
        addMove(routes, "/rule-out-end", (visit, moves) -> moves.ruleOutEnd());
        addMove(routes, "/restart", (visit, moves) -> moves.restartVowels());
        addMove(routes, "/reask", (visit, moves) -> moves.reaskVowel(visit.number("position", 1, 3)));
        addMove(
                routes,
                "/change",
                (visit, moves) -> moves.changeVowel(visit.number("position", 1, 3), visit.field("symbol")));
        addMove(routes, "/close-groups", (visit, moves) -> moves.closeGroups());
        addMove(routes, "/drop", (visit, moves) -> moves.dropCandidate());

        routes.action(
                PAGE + "/choose",
                visit -> move(
                        visit,
                        search -> new PartnerMoves(search)
                                .choose(Candidates.named(dictionary(search), visit.field("candidate")), false)));
        routes.action(
                PAGE + "/groups",
                visit -> move(
                        visit,
                        search -> new PartnerMoves(search)
                                .proposeGroups(group(visit, search, "first"), group(visit, search, "second"))));
    }

    private void addMove(Routes routes, String path, BiFunction<Visit, PartnerMoves, WordEvent> move) {
        routes.action(PAGE + path, visit -> move(visit, search -> move.apply(visit, new PartnerMoves(search))));
    }

    private String move(Visit visit, Function<WordSearch, WordEvent> move) {
        home.bedside()
                .act(visit.revision(), session -> move.apply(session.word().orElseThrow(Refusal::notNow)));
        return PAGE;
    }

    Screen inProgress(Visit visit, Session session, WordSearch search) {
        Confirmation confirmation = search.confirmation();
        boolean follows = confirmation != null && confirmation.asked() > 0;
        boolean showingAll = visit.context().queryParam("all") != null;
        Screen screen = switch (search.stage()) {
            case VOWELS -> new Screen("word-vowels");
            case CANDIDATES ->
                new Screen("word-candidates")
                        .with("candidates", Candidates.of(search, dictionary(search), showingAll))
                        .with("showingAll", showingAll)
                        .with("splitting", visit.context().queryParam("split") != null);
            case GROUPS -> new Screen("word-groups");
            case CONFIRMATION -> new Screen("word-confirmation");
        };
        return screen.with("prompt", Prompt.of(PAGE + "/ask", visit, session, follows, search::nextQuestion));
    }

    private Dictionary dictionary(WordSearch search) {
        return home.dictionary().in(search.language());
    }

    private List<Candidate> group(Visit visit, WordSearch search, String field) {
        return visit.context().formParams(field).stream()
                .distinct()
                .limit(Groups.MOST_WORDS + 1L)
                .map(name -> Candidates.named(dictionary(search), name))
                .toList();
    }
}
