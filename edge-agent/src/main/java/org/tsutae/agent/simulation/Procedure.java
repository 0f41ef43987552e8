package org.tsutae.agent.simulation;

import java.util.random.RandomGenerator;

/** A way from answers to a word, with its partner. */
public interface Procedure {
    /** Asks until a word comes out, or {@code mostAnswers} questions have been asked. */
    Run find(String meant, Respondent patient, int mostAnswers, RandomGenerator random);
}
