package org.tsutae.nirs;

/** How far a past visit's response is today's, in direction and in size. */
final class Agreement {
    /** How the response varies between like visits, a trial's variance being 1. It caps a visit's worth at 24 trials. */
    static final double VISIT_VARIANCE = 1.0 / 6;

    static final double PRIOR_ALIKE = 0.8;

    /** How the true responses of two like visits correlate. */
    private static final double LIKENESS = 0.8;

    private static final double PRIOR_UNRELATED = 0.15;
    private static final double PRIOR_OPPOSITE = 0.05;

    /** A response is taken to have at least this much power, its sampling error having 1. */
    private static final double LEAST_POWER = 1.25;

    private Agreement() {}

    /** From 0 to 1. Each response is whitened, and has the precision of {@link VisitSummary#precision}. */
    static double of(double[] today, double todayPrecision, double[] past, double pastPrecision) {
        double gap =
                (Whitener.dot(today, today) - 2 * Whitener.dot(today, past) + Whitener.dot(past, past)) / today.length;
        // A gap that sampling cannot explain is this visit's own variance about today, as in a random-effects model.
        double usual = VISIT_VARIANCE + 1 / pastPrecision;
        double closeness = usual / Math.max(usual, gap - 1 / todayPrecision);
        return closeness * alike(today, todayPrecision, past, pastPrecision);
    }

    /** The probability that the responses point alike, rather than being unrelated or opposite. */
    private static double alike(double[] today, double todayPrecision, double[] past, double pastPrecision) {
        int size = today.length;
        double todayPower = Whitener.dot(today, today) / size;
        double pastPower = Whitener.dot(past, past) / size;
        // Each visit has its own strength, so that only the direction of its response is judged.
        double todayVariance = Math.max(todayPower, LEAST_POWER / todayPrecision);
        double pastVariance = Math.max(pastPower, LEAST_POWER / pastPrecision);
        double expected = LIKENESS
                * Math.sqrt((1 - 1 / (todayPrecision * todayVariance)) * (1 - 1 / (pastPrecision * pastVariance)));
        double squares = todayPower / todayVariance + pastPower / pastVariance;
        double product = Whitener.dot(today, past) / size / Math.sqrt(todayVariance * pastVariance);
        double alike = PRIOR_ALIKE * likelihood(expected, squares, product, size);
        return alike
                / (alike
                        + PRIOR_UNRELATED * likelihood(0, squares, product, size)
                        + PRIOR_OPPOSITE * likelihood(-expected, squares, product, size));
    }

    /** Of {@code size} standard bivariate normal pairs with this mean sum of squares and mean product. */
    private static double likelihood(double correlation, double squares, double product, int size) {
        double rest = 1 - correlation * correlation;
        return Math.exp(-size / 2.0 * (Math.log(rest) + (squares - 2 * correlation * product) / rest));
    }
}
