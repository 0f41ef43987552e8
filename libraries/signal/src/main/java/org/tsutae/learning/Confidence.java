package org.tsutae.learning;

import java.util.Arrays;
import java.util.List;

/**
 * Turns a position into a probability by a logistic curve, averaged over every slope that held-out trials leave
 * plausible. No slope is negative, so bad luck never reverses the answers.
 *
 * @param usualLean the size of a held-out trial's lean
 * @param usualDistance and its distance
 * @param belief the probability of each slope
 */
public record Confidence(double usualLean, double usualDistance, List<Double> belief) {
    /** A held-out trial, and what it counts for. */
    public record Outcome(Position position, boolean yes, double weight) {}

    private static final double[] SLOPES = {0, 0.25, 0.5, 1, 1.5, 2.25, 3.5, 5, 8};
    /** Much of it is on no response at all. */
    private static final double[] PRIOR = {0.3, 0.1, 0.12, 0.12, 0.1, 0.08, 0.07, 0.06, 0.05};
    /** Held-out trials train each other's models, so each is less than one independent witness. */
    private static final double WITNESS = 0.7;
    /** However many they are, past trials count as no more than these, so that today can overrule them. */
    private static final double MOST_PAST_TRIALS = 30;
    /** The chance that past visits say nothing about how well today goes. */
    private static final double NEW_DAY = 0.25;
    /** With fewer held-out trials than these, up to this share of the belief moves to no response. */
    private static final double FEWEST_TRIALS = 6;

    private static final double UNTESTED_DOUBT = 0.6;
    /** Anyone's attention slips now and then, whatever the signal says. */
    private static final double LAPSE = 0.01;

    private static final double LARGEST_SCORE = 2;
    /** Beyond this many times the usual distance a trial is like neither answer, and its score fades. */
    private static final double STRANGE = 4;

    public Confidence {
        belief = List.copyOf(belief);
        boolean sound = usualLean > 0
                && usualDistance > 0
                && Double.isFinite(usualLean + usualDistance)
                && belief.size() == SLOPES.length
                && belief.stream().allMatch(share -> share >= 0)
                && Math.abs(belief.stream().mapToDouble(share -> share).sum() - 1) < 1e-9;
        if (!sound) {
            throw new IllegalArgumentException("its calibration is out of range");
        }
    }

    public static Confidence fit(List<Outcome> today, List<Outcome> past) {
        // One trial of pure noise is added to each, so that neither is ever 0.
        double[] distances = new double[today.size() + past.size() + 1];
        int count = 0;
        distances[count++] = 1;
        for (List<Outcome> outcomes : List.of(today, past)) {
            for (Outcome outcome : outcomes) {
                distances[count++] = outcome.position().distance();
            }
        }
        double usualDistance = Math.max(1, Median.of(distances, count));
        double leans = 1;
        double weight = 1;
        for (List<Outcome> outcomes : List.of(today, past)) {
            for (Outcome outcome : outcomes) {
                Position position = outcome.position();
                leans += outcome.weight() * Math.abs(position.lean()) * familiarity(position, usualDistance);
                weight += outcome.weight();
            }
        }
        double usualLean = leans / weight;

        double pastTrials = past.stream().mapToDouble(Outcome::weight).sum();
        double pastWitness = WITNESS * MOST_PAST_TRIALS / Math.max(MOST_PAST_TRIALS, pastTrials);
        double[] remembered = update(PRIOR, past, pastWitness, usualLean, usualDistance);
        Arrays.setAll(remembered, i -> NEW_DAY * PRIOR[i] + (1 - NEW_DAY) * remembered[i]);
        double[] belief = update(remembered, today, WITNESS, usualLean, usualDistance);
        // The prior alone would vouch for a model that nothing has tested.
        double doubt = Math.max(0, 1 - (today.size() + pastTrials) / FEWEST_TRIALS) * UNTESTED_DOUBT;
        Arrays.setAll(belief, i -> (1 - doubt) * belief[i] + (i == 0 ? doubt : 0));
        return new Confidence(
                usualLean, usualDistance, Arrays.stream(belief).boxed().toList());
    }

    /** Bayes' rule. */
    private static double[] update(
            double[] prior, List<Outcome> outcomes, double witness, double usualLean, double usualDistance) {
        double[] logs = new double[SLOPES.length];
        for (Outcome outcome : outcomes) {
            double towardsTruth = (outcome.yes() ? 1 : -1) * score(outcome.position(), usualLean, usualDistance);
            for (int i = 0; i < logs.length; i++) {
                double right = LAPSE + (1 - 2 * LAPSE) / (1 + Math.exp(-SLOPES[i] * towardsTruth));
                logs[i] += witness * outcome.weight() * Math.log(right);
            }
        }
        double best = Arrays.stream(logs).max().orElseThrow();
        double[] posterior = new double[logs.length];
        Arrays.setAll(posterior, i -> prior[i] * Math.exp(logs[i] - best));
        double total = Arrays.stream(posterior).sum();
        Arrays.setAll(posterior, i -> posterior[i] / total);
        return posterior;
    }

    public double score(Position position) {
        return score(position, usualLean, usualDistance);
    }

    public double pYes(double score) {
        double tilt = 0;
        for (int i = 0; i < SLOPES.length; i++) {
            // Strict, so that a stored model answers alike on every machine.
            tilt += belief.get(i) * StrictMath.tanh(SLOPES[i] * score / 2);
        }
        return 0.5 + (0.5 - LAPSE) * Math.max(-1, Math.min(1, tilt));
    }

    private static double score(Position position, double usualLean, double usualDistance) {
        double bounded = Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, position.lean() / usualLean));
        return bounded * familiarity(position, usualDistance);
    }

    private static double familiarity(Position position, double usualDistance) {
        return Math.min(1, STRANGE * usualDistance / position.distance());
    }
}
