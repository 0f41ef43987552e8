package org.tsutae.nirs;

/** Whether a past visit's response is today's, is unrelated to it, or is its opposite. */
final class Agreement {
    /** How the true responses of two like visits correlate. */
    private static final double LIKENESS = 0.8;

    private static final double PRIOR_ALIKE = 0.8;
    private static final double PRIOR_UNRELATED = 0.15;
    private static final double PRIOR_OPPOSITE = 0.05;

    private Agreement() {}

    /**
     * The probability that the visits are alike. Each response is whitened, and has the precision of {@link
     * VisitSummary#precision}.
     */
    static double of(double[] today, double todayPrecision, double[] past, double pastPrecision) {
        if (todayPrecision == 0 || pastPrecision == 0) {
            return PRIOR_ALIKE;
        }
        int size = today.length;
        double todayPower = Whitener.dot(today, today) / size;
        double pastPower = Whitener.dot(past, past) / size;
        // Each visit has its own strength, so that only the direction of its response is judged.
        double todayVariance = Math.max(todayPower, 1.25 / todayPrecision);
        double pastVariance = Math.max(pastPower, 1.25 / pastPrecision);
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
