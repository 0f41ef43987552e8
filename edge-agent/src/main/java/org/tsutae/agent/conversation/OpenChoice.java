package org.tsutae.agent.conversation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.guided.Choice;
import org.tsutae.guided.Guess;
import org.tsutae.guided.Outlook;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;

/** A choice in progress, as its session's log has it so far. */
public final class OpenChoice {
    private static final double LEANING_FROM = 0.5;

    public record Shown(Option option, double probability) {}

    private final ChoiceStarted started;
    private final Answers answers;
    private final Choice search;

    private final int attempts;

    private OpenChoice(ChoiceStarted started, Answers answers, int attempts) {
        this.attempts = attempts;
        this.started = started;
        this.answers = answers;
        List<String> values = started.options().stream().map(Option::value).toList();
        this.search = new Choice(values, values.get(values.size() - 1).equals(Option.NONE));
        answers.heard().forEach(heard -> search.hear(heard.claim(), heard.pAffirmed()));
    }

    public static Optional<OpenChoice> of(List<Transcript.Line> lines) {
        ChoiceStarted started = null;
        Answers answers = null;
        // Asking the same again gives chance another try.
        Map<String, Integer> attempts = new HashMap<>();
        for (Transcript.Line line : lines) {
            Question question = line.question();
            if (line.event() instanceof ChoiceStarted choice) {
                started = choice;
                attempts.merge(choice.prompt(), 1, Integer::sum);
                answers = new Answers(line);
            } else if (line.event() instanceof ChoiceConcluded) {
                started = null;
            } else if (answers != null && question != null && question.purpose() == Question.Purpose.CHOICE) {
                answers.follow(line);
            }
        }
        return started == null || answers == null
                ? Optional.empty()
                : Optional.of(new OpenChoice(started, answers, attempts.getOrDefault(started.prompt(), 1)));
    }

    public ChoiceStarted started() {
        return started;
    }

    public Outlook outlook() {
        return search.outlook();
    }

    public List<Shown> guesses() {
        return outlook().guesses().stream()
                .map(guess -> new Shown(option(guess), guess.probability()))
                .toList();
    }

    public Question nextQuestion(Language spoken) {
        return new ClaimWording(spoken).question(started, search.next(), answers.nextIsNegated());
    }

    /** The end, once the answers are sure or there is no hope that they will be. */
    public Optional<ChoiceConcluded> conclusion() {
        if (outlook().confirmed()) {
            return Optional.of(concluded(WordEvent.Authorship.CONFIRMED));
        }
        return Choice.isHopeless(outlook()) ? Optional.of(concluded(null)) : Optional.empty();
    }

    /** The partner stops early, which leaves a guess at best. */
    public ChoiceConcluded stop() {
        return concluded(outlook().best().probability() >= LEANING_FROM ? WordEvent.Authorship.GUESSED : null);
    }

    private ChoiceConcluded concluded(WordEvent.@Nullable Authorship authorship) {
        return new ChoiceConcluded(
                started.choiceId(),
                started.subject(),
                started.prompt(),
                authorship == null ? null : option(outlook().best()),
                authorship,
                answers.evidence(outlook(), attempts));
    }

    private Option option(Guess guess) {
        return started.options().stream()
                .filter(option -> option.value().equals(guess.meaning()))
                .findFirst()
                .orElseThrow();
    }
}
