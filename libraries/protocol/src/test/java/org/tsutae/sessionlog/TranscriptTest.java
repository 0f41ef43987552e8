package org.tsutae.sessionlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.WordEvent.KeyFound;

class TranscriptTest {
    private static final UUID FIRST = new UUID(1, 1);
    private static final UUID SECOND = new UUID(1, 2);
    private static final AnswerGiven YES = new AnswerGiven(FIRST, true, null, null, List.of(), null);
    private static final AnswerUnclear UNCLEAR = new AnswerUnclear(SECOND, UnclearReason.GAP);
    private static final List<LogEntry> LOG = List.of(
            Samples.entry(1, asked(FIRST)),
            Samples.entry(2, trial(FIRST)),
            Samples.entry(3, YES),
            Samples.entry(4, new SignalEvent.SamplesRecorded(Samples.CHUNK)),
            Samples.entry(5, asked(SECOND)),
            Samples.entry(6, trial(SECOND)),
            Samples.entry(7, UNCLEAR),
            Samples.entry(8, new KeyFound("E,A,A")));

    @Test
    void joinsEachQuestionToItsTrialAndOutcome() {
        Transcript transcript = Transcript.of(LOG);
        assertThat(transcript.lines())
                .containsExactly(
                        new Transcript.Line(LOG.get(0), asked(FIRST), trial(FIRST), YES),
                        new Transcript.Line(LOG.get(4), asked(SECOND), trial(SECOND), UNCLEAR),
                        new Transcript.Line(LOG.get(7), new KeyFound("E,A,A"), null, null));
        assertThat(transcript.events(KeyFound.class)).containsExactly(new KeyFound("E,A,A"));
        assertThat(transcript.question(SECOND)).contains(transcript.lines().get(1));
        assertThat(transcript.question(new UUID(1, 3))).isEmpty();
    }

    @Test
    void aSecondOutcomeNeverReplacesTheFirst() {
        List<LogEntry> entries = new ArrayList<>(LOG);
        entries.add(0, Samples.entry(9, new AnswerGiven(SECOND, true, null, null, List.of(), null)));
        assertThat(Transcript.of(entries).question(SECOND).orElseThrow().outcome())
                .isEqualTo(UNCLEAR);
    }

    @Test
    void anAnswerFromANewerProgramShowsAsUnreadableAndAnswersNothing() {
        LogEntry answer = LOG.get(2);
        LogEntry newer = new LogEntry(
                answer.id(), answer.sessionId(), 3, answer.at(), 0, answer.type(), 2, List.of(), answer.data());
        Transcript transcript = Transcript.of(List.of(LOG.get(0), newer));
        assertThat(transcript.question(FIRST).orElseThrow().outcome()).isNull();
        assertThat(transcript.events(UnreadableEvent.class)).hasSize(1);
    }

    @Property(seed = "20260102", tries = 300)
    void missingAndShuffledEntriesNeverMoveAnAnswer(@ForAll Random random) {
        List<LogEntry> arrived = new ArrayList<>(
                LOG.stream().filter(entry -> random.nextInt(4) > 0).toList());
        List<Transcript.Line> inOrder = Transcript.of(arrived).lines();
        Collections.shuffle(arrived, random);
        Transcript transcript = Transcript.of(arrived);

        assertThat(transcript.lines()).isEqualTo(inOrder);
        assertThat(transcript.question(FIRST).isPresent()).isEqualTo(arrived.contains(LOG.get(0)));
        transcript.question(FIRST).ifPresent(line -> {
            assertThat(line.trial()).isEqualTo(arrived.contains(LOG.get(1)) ? trial(FIRST) : null);
            assertThat(line.outcome()).isEqualTo(arrived.contains(LOG.get(2)) ? YES : null);
        });
        transcript
                .question(SECOND)
                .ifPresent(line -> assertThat(line.outcome()).isEqualTo(arrived.contains(LOG.get(6)) ? UNCLEAR : null));
    }

    private static QuestionAsked asked(UUID id) {
        return new QuestionAsked(id, new Question(Question.Purpose.FREE, "Are you warm enough?", null, null));
    }

    private static TrialRecorded trial(UUID id) {
        return new TrialRecorded(id, List.of(Samples.CHUNK), 12, 12, 12, null);
    }
}
