package org.tsutae.server.session;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.statistics.Credibility;

/** Tells the figures that no bedside could have produced. They are kept, but nothing rests on them. */
final class Figures {
    private static final int MAX_COUNT = 1000;
    private static final double CONFIRMING_PROBABILITY = 0.99;
    private static final double CONFIRMING_ODDS = 100;

    private Figures() {}

    static boolean impossible(SessionEvent event) {
        if (event instanceof WordAccepted word) {
            return credibility(word).isEmpty();
        } else if (event instanceof WordConcluded word) {
            return !possible(word.authorship(), word.evidence());
        }
        return event instanceof ChoiceConcluded choice && !possible(choice.authorship(), choice.evidence());
    }

    static Optional<Credibility> credibility(WordAccepted word) {
        return credibility(word.authorship(), word.affirmative(), word.asked(), word.rounds());
    }

    /** Empty if impossible. The published procedure ends in no other way than by the partner's accepting. */
    static Optional<Credibility> credibility(Authorship authorship, int affirmative, int asked, int rounds) {
        boolean possible = affirmative >= 0 && affirmative <= asked && asked >= 1 && rounds >= 1;
        return possible && asked <= MAX_COUNT && rounds <= MAX_COUNT && authorship == Authorship.ACCEPTED_BY_PARTNER
                ? Optional.of(Credibility.of(affirmative, asked))
                : Optional.empty();
    }

    private static boolean possible(@Nullable Authorship authorship, Evidence evidence) {
        boolean counts = evidence.keyed() >= 0
                && evidence.keyed() <= evidence.answers()
                && evidence.unclear() >= 0
                && evidence.attempts() >= 1;
        boolean probabilities = DoubleStream.of(evidence.probability(), evidence.noSignal(), evidence.chance())
                .allMatch(p -> p >= 0 && p <= 1);
        return counts
                && probabilities
                && evidence.directOdds() >= 0
                && (authorship != Authorship.CONFIRMED || confirms(evidence));
    }

    private static boolean confirms(Evidence evidence) {
        // An answer at most doubles the odds against a coin.
        return evidence.probability() >= CONFIRMING_PROBABILITY
                && evidence.directOdds() >= CONFIRMING_ODDS
                && Math.pow(2, evidence.answers()) >= CONFIRMING_ODDS;
    }
}
