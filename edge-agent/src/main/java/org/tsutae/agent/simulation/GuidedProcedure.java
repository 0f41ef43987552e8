package org.tsutae.agent.simulation;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.guided.Claim;
import org.tsutae.guided.Lexicon;
import org.tsutae.guided.WordFinder;

/** The guided word finder as the bedside runs it, with a partner who only asks. */
public final class GuidedProcedure implements Procedure {
    private final Lexicon lexicon;

    public GuidedProcedure(Dictionary dictionary) {
        this.lexicon = Lexicon.of(dictionary, null);
    }

    @Override
    public Run find(String meant, Respondent patient, int mostAnswers, RandomGenerator random) {
        WordFinder finder = new WordFinder(lexicon, WordFinder.Unlisted.SPELLED);
        int asked = 0;
        while (asked < mostAnswers) {
            Claim claim = finder.next();
            boolean negated = random.nextBoolean();
            OptionalDouble pYes = OptionalDouble.empty();
            for (; pYes.isEmpty() && asked < mostAnswers; asked++) {
                pYes = patient.answer(claim.holdsFor(meant) != negated);
            }
            pYes.ifPresent(heard -> finder.hear(claim, negated ? 1 - heard : heard));
            if (finder.confirmed()) {
                return new Run(meant, finder.outlook().best().meaning(), asked);
            }
        }
        return new Run(meant, null, asked);
    }
}
