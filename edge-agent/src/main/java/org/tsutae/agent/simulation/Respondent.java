package org.tsutae.agent.simulation;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;

/** A made-up patient together with the channel that hears them. */
@FunctionalInterface
public interface Respondent {
    /** The probability of "yes" that the channel reports when the true answer is this; empty for an unclear trial. */
    OptionalDouble answer(boolean truth);

    /** Right this often, on a channel that claims the {@code stated} accuracy. */
    static Respondent accurate(double accuracy, double stated, RandomGenerator random) {
        return truth -> bare(truth == (random.nextDouble() < accuracy), stated);
    }

    static Respondent always(boolean yes, double stated) {
        return truth -> bare(yes, stated);
    }

    /** Ignores the questions, and swings slowly between nearly always yes and nearly always no. */
    static Respondent drifting(double stated, RandomGenerator random) {
        double phase = random.nextDouble(2 * Math.PI);
        double answersASwing = random.nextDouble(30, 120);
        AtomicInteger answers = new AtomicInteger();
        return truth -> bare(
                random.nextDouble()
                        < 0.5 + 0.48 * Math.sin(phase + 2 * Math.PI * answers.incrementAndGet() / answersASwing),
                stated);
    }

    /** Answers as this one at first, and after so many answers as {@code later}. */
    default Respondent until(int count, Respondent later) {
        AtomicInteger answers = new AtomicInteger();
        return truth -> (answers.incrementAndGet() <= count ? this : later).answer(truth);
    }

    /** Hears only which side of a half each answer is on. */
    default Respondent hardened(double stated) {
        return truth -> answer(truth).stream()
                .map(pYes -> pYes > 0.5 ? stated : 1 - stated)
                .findFirst();
    }

    private static OptionalDouble bare(boolean yes, double stated) {
        return OptionalDouble.of(yes ? stated : 1 - stated);
    }
}
