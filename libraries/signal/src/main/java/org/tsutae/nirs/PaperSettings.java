package org.tsutae.nirs;

/**
 * The figures of the published method.
 *
 * @param cost the SVM's C
 * @param sigmaSquared the variance of its Gaussian kernel
 * @param shortestWindowSeconds windows start at 0, 1, … s and widen by 1 s from this
 * @param latestWindowEndSeconds after the start of the answer
 * @param hbLagSeconds how much later the blood volume's window is than the heart rate's, in feature set 1
 * @param accuracyThreshold what the parameter test demands
 * @param wordAccuracyThreshold what it demands in a word session, before any retraining
 */
public record PaperSettings(
        TrialTiming timing,
        double cost,
        double sigmaSquared,
        int shortestWindowSeconds,
        int latestWindowEndSeconds,
        int hbLagSeconds,
        double accuracyThreshold,
        double wordAccuracyThreshold) {
    public static final PaperSettings DEFAULT =
            new PaperSettings(TrialTiming.PAPER, 1000, 30, 15, 24, 3, 0.75, 2.0 / 3);

    public PaperSettings {
        require(cost > 0 && cost <= 1e6, "The cost must be above 0 and at most 1,000,000, not " + cost);
        require(
                sigmaSquared > 0 && Double.isFinite(sigmaSquared),
                "The kernel's variance must be above 0, not " + sigmaSquared);
        require(
                shortestWindowSeconds > 2 * ChannelSignal.EDGE_SECONDS + 1,
                "A window must last 4 s or more, not " + shortestWindowSeconds);
        require(
                latestWindowEndSeconds >= shortestWindowSeconds
                        && latestWindowEndSeconds <= timing.answerSeconds() + timing.restAfterSeconds(),
                "No window of " + shortestWindowSeconds + " s that ends by " + latestWindowEndSeconds + " s fits "
                        + timing);
        require(
                hbLagSeconds >= 0 && hbLagSeconds <= latestWindowEndSeconds,
                "The lag must lie within the trial, not at " + hbLagSeconds + " s");
        for (double threshold : new double[] {accuracyThreshold, wordAccuracyThreshold}) {
            require(threshold > 0.5 && threshold <= 1, "A threshold must be above 0.5 and at most 1, not " + threshold);
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
