package org.tsutae.agent.console;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tsutae.agent.conversation.Choices;
import org.tsutae.agent.session.PastWords;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.MessageWord;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/** What comes after a guided word: settling how it is written, and stringing it into a message. */
final class SaidPages {
    private static final String SAID = "/said";
    private static final String MESSAGE = "/message";
    private static final int WORDS_OFFERED = 30;
    private static final int MOST_WORDS = 40;
    private static final int LONGEST_MEANING = 80;

    private final Household home;
    private final PastWords words;

    SaidPages(Household home) {
        this.home = home;
        this.words = home.bedside().words();
    }

    static Screen screen(Session session, WordConcluded word) {
        return new Screen("word-said")
                .with("said", word)
                .with(
                        "announcement",
                        word.authorship() == WordEvent.Authorship.CONFIRMED
                                ? Messages.in(session.language())
                                        .get("say.confirmed", word.word().reading())
                                : null);
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.page(
                SAID,
                (visit, session) -> words.concluded(session.strand()).stream()
                        .filter(word ->
                                word.wordId().toString().equals(visit.context().queryParam("word")))
                        .findFirst()
                        .map(word -> screen(session, word))
                        .orElseGet(() -> message(session)));
        routes.action(SAID + "/write", visit -> {
            home.bedside().act(visit.revision(), session -> {
                WordConcluded word = unsettled(visit, session);
                return word.written(
                        visit.choice("form", word.homophones(), Function.identity()),
                        WordEvent.Authorship.ACCEPTED_BY_PARTNER);
            });
            return SAID + "?word=" + UUID.fromString(visit.field("word"));
        });
        routes.action(
                SAID + "/settle",
                visit -> ChoicePages.start(home, visit, session -> {
                    WordConcluded word = unsettled(visit, session);
                    return new Choices(session.language())
                            .homophones(
                                    word,
                                    IntStream.range(0, word.homophones().size())
                                            .mapToObj(i -> new Option(
                                                    word.homophones().get(i),
                                                    visit.text("meaning" + i, LONGEST_MEANING)))
                                            .filter(option -> !option.label().isEmpty())
                                            .toList());
                }));
        pages.page(MESSAGE, (visit, session) -> message(session));
        addEdit(routes, "/add", (visit, session, message) -> {
            if (message.size() >= MOST_WORDS) {
                throw new Refusal("messageFull", MOST_WORDS);
            }
            WordConcluded word = named(visit, words.confirmed(session.strand()));
            message.add(new MessageWord(word.wordId(), word.word()));
        });
        addEdit(routes, "/undo", (visit, session, message) -> {
            Refusal.unless(!message.isEmpty());
            message.remove(message.size() - 1);
        });
        addEdit(routes, "/clear", (visit, session, message) -> message.clear());
    }

    private Screen message(Session session) {
        return new Screen("message")
                .with("message", words.message(session.strand()))
                .with(
                        "offered",
                        words.confirmed(session.strand()).stream()
                                .limit(WORDS_OFFERED)
                                .toList());
    }

    /** The patient's choice of a written form stands, but the partner's may be put to the patient, or changed. */
    private WordConcluded unsettled(Visit visit, Session session) {
        WordConcluded word = named(visit, words.concluded(session.strand()));
        Refusal.unless(!word.homophones().isEmpty()
                && word.writing() != WordEvent.Authorship.CONFIRMED
                && word.authorship() != WordEvent.Authorship.GUESSED);
        return word;
    }

    private static WordConcluded named(Visit visit, List<WordConcluded> offered) {
        return visit.choice("word", offered, word -> word.wordId().toString());
    }

    private void addEdit(Routes routes, String path, Edit edit) {
        routes.action(MESSAGE + path, visit -> {
            home.bedside().act(visit.revision(), session -> {
                List<MessageWord> message =
                        new ArrayList<>(words.message(session.strand()).words());
                edit.apply(visit, session, message);
                return new MessageComposed(List.copyOf(message));
            });
            return MESSAGE;
        });
    }

    private interface Edit {
        void apply(Visit visit, Session session, List<MessageWord> message);
    }
}
