package org.tsutae.sessionlog;

/**
 * The counts of some spelling, and the papers' measures of them. Only a text that was asked for has right selections.
 *
 * @param columnsRight selections whose first step was right, as {@code rowsRight} are those whose last was
 * @param symbols that stand, and are right if the text was asked for
 * @param seconds of stimuli and their pauses, declined attempts included
 */
public record SpellingTally(
        int selections,
        int declined,
        int right,
        int columnsRight,
        int rowsRight,
        int symbols,
        int wrongLeft,
        int erased,
        double seconds) {
    public static final SpellingTally NONE = new SpellingTally(0, 0, 0, 0, 0, 0, 0, 0, 0);

    public SpellingTally plus(SpellingTally other) {
        return new SpellingTally(
                selections + other.selections,
                declined + other.declined,
                right + other.right,
                columnsRight + other.columnsRight,
                rowsRight + other.rowsRight,
                symbols + other.symbols,
                wrongLeft + other.wrongLeft,
                erased + other.erased,
                seconds + other.seconds);
    }

    /** Of the selections; 0 with none. */
    public double share(int count) {
        return (double) count / Math.max(1, selections);
    }

    /** Wolpaw's: log₂N + P log₂P + (1 − P) log₂((1 − P)/(N − 1)) a selection, and 0 at or below chance. */
    public double bitsAMinute(SpellerEvent.Speller speller) {
        int keys = speller == SpellerEvent.Speller.AUDITORY ? 50 : 28;
        double p = share(right);
        double nats = Math.log(keys) + p * Math.log(p) + (p < 1 ? (1 - p) * Math.log((1 - p) / (keys - 1)) : 0);
        return p <= 1.0 / keys ? 0 : aMinute(selections * nats / Math.log(2));
    }

    public double symbolsAMinute() {
        return aMinute(symbols);
    }

    /** Soukoreff and MacKenzie's. */
    public double totalErrorRate() {
        return (double) (wrongLeft + erased) / Math.max(1, symbols + wrongLeft + erased);
    }

    private double aMinute(double amount) {
        return seconds > 0 ? 60 * amount / seconds : 0;
    }
}
