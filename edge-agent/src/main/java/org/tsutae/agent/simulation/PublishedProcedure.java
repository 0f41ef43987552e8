package org.tsutae.agent.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.tsutae.agent.word.Confirmation;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

/**
 * The procedure of Ozawa, Naito, Tanaka and Wada, with a modelled partner: they check the three closest candidates, at
 * most one vowel off, accept at six of eight, and otherwise start again. A person who knows the patient does better.
 */
public final class PublishedProcedure implements Procedure {
    private static final int CANDIDATES = 3;
    /** One more, and six of eight is out of reach, so the partner drops the candidate. */
    private static final int MOST_AGAINST = 2;

    private final Dictionary dictionary;

    public PublishedProcedure(Dictionary dictionary) {
        this.dictionary = dictionary;
    }

    @Override
    public Run find(String meant, Respondent patient, int mostAnswers, RandomGenerator random) {
        Interview interview = new Interview(patient, mostAnswers);
        Key truth = Key.of(dictionary.language(), meant);
        while (!interview.isOver()) {
            for (String candidate : candidates(spell(truth, interview), random)) {
                Confirmation round = new Confirmation(new Candidate(candidate, candidate), List.of());
                while (!round.finished() && round.asked() - round.affirmative() <= MOST_AGAINST) {
                    boolean negated = round.nextIsNegated();
                    round = round.with(interview.ask(candidate.equals(meant) != negated) != negated);
                }
                if (round.standing() == Confirmation.Standing.SUPPORTED && !interview.cutShort) {
                    return new Run(meant, candidate, interview.asked);
                }
            }
        }
        return new Run(meant, null, interview.asked);
    }

    private Key spell(Key truth, Interview interview) {
        VowelTree tree = VowelTree.start(dictionary.language());
        while (tree.key().isEmpty()) {
            VowelTree.Step step = tree.next().orElseThrow();
            tree = tree.answer(
                    interview.ask(step.among().contains(truth.symbols().get(step.position() - 1))));
        }
        return tree.key().orElseThrow();
    }

    private List<String> candidates(Key key, RandomGenerator random) {
        Random order = new Random(random.nextLong());
        return Stream.of(dictionary.lookUp(key), dictionary.oneOff(key))
                .flatMap(equallyClose -> {
                    List<Word> words = new ArrayList<>(equallyClose);
                    Collections.shuffle(words, order);
                    return words.stream();
                })
                .map(Word::reading)
                .distinct()
                .limit(CANDIDATES)
                .toList();
    }

    private static final class Interview {
        private final Respondent patient;
        private final int mostAnswers;
        private int asked;
        /** Whether a question went unasked, so that what followed is void. */
        private boolean cutShort;

        Interview(Respondent patient, int mostAnswers) {
            this.patient = patient;
            this.mostAnswers = mostAnswers;
        }

        boolean isOver() {
            return asked >= mostAnswers;
        }

        boolean ask(boolean truth) {
            while (!isOver()) {
                asked++;
                OptionalDouble pYes = patient.answer(truth);
                if (pYes.isPresent()) {
                    return pYes.getAsDouble() > 0.5;
                }
            }
            cutShort = true;
            return false;
        }
    }
}
