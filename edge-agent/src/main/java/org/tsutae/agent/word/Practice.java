package org.tsutae.agent.word;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.PracticeEnded;
import org.tsutae.sessionlog.WordEvent.PracticeStarted;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

/**
 * The vowels of a word that the partner knows. The questions follow the right path whatever is answered, and a vowel is
 * right when all its answers are.
 *
 * @param missed the positions that got a wrong answer
 */
public record Practice(Candidate word, Key key, VowelTree tree, Set<Integer> missed) {

    public static Optional<Practice> of(Language language, List<Transcript.Line> lines) {
        Practice practice = null;
        for (Transcript.Line line : lines) {
            Question question = line.question();
            Boolean answer = line.answer();
            if (line.event() instanceof PracticeStarted started) {
                practice = new Practice(
                        started.word(), Key.parse(language, started.key()), VowelTree.start(language), Set.of());
            } else if (line.event() instanceof PracticeEnded) {
                practice = null;
            } else if (practice != null
                    && answer != null
                    && question != null
                    && question.purpose() == Question.Purpose.PRACTICE) {
                practice = practice.after(answer);
            }
        }
        return Optional.ofNullable(practice);
    }

    public Optional<Question> nextQuestion(Language spoken) {
        return tree.next().map(step -> Questions.in(spoken).vowel(key.language(), step, truth(key, step)));
    }

    /** An end that follows an end is known without asking. */
    public int vowelsAsked() {
        int end = tree.found().indexOf(Key.END);
        return end < 0 ? tree.found().size() : end + 1;
    }

    public int vowelsRight() {
        return (int) IntStream.rangeClosed(1, vowelsAsked())
                .filter(position -> !missed.contains(position))
                .count();
    }

    public PracticeEnded end() {
        return new PracticeEnded(word, vowelsRight(), vowelsAsked());
    }

    static boolean truth(Key key, VowelTree.Step step) {
        return step.among().contains(key.symbols().get(step.position() - 1));
    }

    private Practice after(boolean answer) {
        VowelTree.Step step = tree.next().orElseThrow();
        Set<Integer> nowMissed = new HashSet<>(missed);
        if (answer != truth(key, step)) {
            nowMissed.add(step.position());
        }
        return new Practice(word, key, tree.answer(truth(key, step)), Set.copyOf(nowMissed));
    }
}
