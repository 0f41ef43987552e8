package org.tsutae.agent.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.tsutae.guided.Aspect;
import org.tsutae.guided.Claim;
import org.tsutae.guided.Outlook;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.Transcript;

/** What one attempt at a word or a choice has heard. */
final class Answers {
    /** For a channel that gives a bare yes or no: about what the first paper reports. The real figure is inferred. */
    private static final double STATED_ACCURACY = 0.7;

    record Heard(Claim claim, double pAffirmed) {}

    private final List<Heard> heard = new ArrayList<>();
    private int keyed;
    private int unclear;
    private UUID coin;

    Answers(Transcript.Line start) {
        coin = start.entry().id();
    }

    /** Takes a line that has a question of this search. */
    void follow(Transcript.Line line) {
        Question.Claim claim = Objects.requireNonNull(line.question()).claim();
        if (claim != null && line.outcome() instanceof AnswerGiven answer) {
            double pYes =
                    Objects.requireNonNullElse(answer.pYes(), answer.yes() ? STATED_ACCURACY : 1 - STATED_ACCURACY);
            heard.add(new Heard(
                    new Claim(Aspect.valueOf(claim.kind().name()), claim.position(), claim.among()),
                    claim.negated() ? 1 - pYes : pYes));
            keyed += line.trial() == null ? 1 : 0;
            coin = line.entry().id();
        } else if (line.outcome() != null) {
            unclear++;
        }
    }

    List<Heard> heard() {
        return heard;
    }

    /**
     * The fair coin: one bit of an entry's id, which came from a secure generator and which no search or classifier
     * sees. Only a clear answer tosses it again, so no reload, pause or "unclear" can be used to pick a polarity.
     */
    boolean nextIsNegated() {
        return (coin.getLeastSignificantBits() & 1) == 1;
    }

    Evidence evidence(Outlook outlook, int attempts) {
        return new Evidence(
                heard.size(),
                keyed,
                unclear,
                attempts,
                outlook.best().probability(),
                outlook.noSignal(),
                outlook.best().directOdds(),
                outlook.chance(attempts));
    }
}
