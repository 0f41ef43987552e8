package org.tsutae.sessionlog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One online test, as far as it has come.
 *
 * @param seed orders its answers
 * @param hits for each clear answer, whether it was right
 * @param unclear the trials that gave none, and were asked again
 */
public record OnlineTest(int plannedRuns, long seed, List<Boolean> hits, int unclear) {
    public static final int TRIALS_A_RUN = 10;

    /** In order. A calibration ends a test, as it brings another model. */
    public static List<OnlineTest> in(List<Transcript.Line> lines) {
        List<OnlineTest> tests = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).event() instanceof EegEvent.OnlineTestStarted started) {
                List<Transcript.Line> asked = lines.subList(i + 1, lines.size()).stream()
                        .takeWhile(line -> !(line.event() instanceof EegEvent.OnlineTestStarted
                                || line.event() instanceof SignalEvent.CalibrationStarted))
                        .filter(line ->
                                line.question() != null && line.question().purpose() == Question.Purpose.ONLINE_TEST)
                        .toList();
                tests.add(new OnlineTest(
                        started.runs(),
                        lines.get(i).entry().id().getLeastSignificantBits(),
                        asked.stream()
                                .filter(line -> line.answer() != null)
                                .map(line -> Objects.equals(
                                        line.answer(),
                                        Objects.requireNonNull(line.question()).expected()))
                                .toList(),
                        (int) asked.stream()
                                .filter(line -> line.outcome() instanceof QuestionEvent.AnswerUnclear)
                                .count()));
            }
        }
        return tests;
    }

    public int plannedTrials() {
        return plannedRuns * TRIALS_A_RUN;
    }

    public List<List<Boolean>> runs() {
        return IntStream.iterate(0, from -> from < hits.size(), from -> from + TRIALS_A_RUN)
                .mapToObj(from -> hits.subList(from, Math.min(hits.size(), from + TRIALS_A_RUN)))
                .toList();
    }

    /** The answer to ask for next; empty once the test is whole. */
    public Optional<Boolean> next() {
        List<Boolean> run = IntStream.range(0, TRIALS_A_RUN)
                .mapToObj(i -> i % 2 == 0)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(run, new Random(seed * (2L * (hits.size() / TRIALS_A_RUN) + 1)));
        return hits.size() < plannedTrials() ? Optional.of(run.get(hits.size() % TRIALS_A_RUN)) : Optional.empty();
    }
}
