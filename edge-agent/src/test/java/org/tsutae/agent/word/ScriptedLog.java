package org.tsutae.agent.word;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.UnclearReason;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** A log written by a test that plays both partner and patient. */
final class ScriptedLog {
    private final UUID session = UUID.randomUUID();
    private final List<LogEntry> entries = new ArrayList<>();
    private final Language language;

    ScriptedLog(Language language) {
        this.language = language;
    }

    static ScriptedLog startingAWord(Language language, String topic) {
        ScriptedLog log = new ScriptedLog(language);
        log.add(new WordStarted(UUID.randomUUID(), language.code(), "Favourite animal?", topic));
        return log;
    }

    void add(SessionEvent event) {
        entries.add(LogEntry.of(session, entries.size() + 1, Instant.EPOCH, 0, event));
    }

    List<Transcript.Line> lines() {
        return Transcript.of(entries).lines();
    }

    WordSearch word() {
        return WordSearch.of(lines()).orElseThrow();
    }

    Question next() {
        return word().nextQuestion(language).orElseThrow();
    }

    void move(Function<PartnerMoves, WordEvent> move) {
        add(move.apply(new PartnerMoves(word())));
    }

    /** One letter an answer: y, n, or ? for unclear. Spaces are for the reader. */
    void answer(String answers) {
        for (char answer : answers.replace(" ", "").toCharArray()) {
            answer(next(), answer);
            word().keyToLog().ifPresent(this::add);
        }
    }

    void answer(Question question, char answer) {
        UUID id = UUID.randomUUID();
        add(new QuestionAsked(id, question));
        add(
                answer == '?'
                        ? new AnswerUnclear(id, UnclearReason.FLAT)
                        : new AnswerGiven(id, answer == 'y', null, null, List.of(), null));
    }
}
