package org.tsutae;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How well probabilities match what happened. */
public final class Reliability {
    private static final double[] BANDS = {0.5, 0.6, 0.7, 0.8, 0.9, 1};

    /** The probability that each trial's true answer was given. */
    private final List<Double> truths = new ArrayList<>();

    public void add(boolean yes, double pYes) {
        truths.add(yes ? pYes : 1 - pYes);
    }

    public double accuracy() {
        return truths.stream()
                .mapToDouble(q -> q > 0.5 ? 1 : q == 0.5 ? 0.5 : 0)
                .average()
                .orElseThrow();
    }

    /** The accuracy that the probabilities promise. */
    public double confidence() {
        return truths.stream().mapToDouble(q -> Math.max(q, 1 - q)).average().orElseThrow();
    }

    public double lossBits() {
        return truths.stream().mapToDouble(Reliability::bits).average().orElseThrow();
    }

    /** The least that hard answers could lose: their accuracy is known afterwards, and given to every trial. */
    public double hardLossBits() {
        double right = accuracy();
        return right == 1 ? 0 : right * bits(right) + (1 - right) * bits(1 - right);
    }

    private static double bits(double probability) {
        return -Math.log(probability) / Math.log(2);
    }

    @Override
    public String toString() {
        var text = new StringBuilder(String.format(
                Locale.ROOT,
                "%.1f %% right, %.1f %% promised, loss %.2f bits (hard %.2f)",
                100 * accuracy(),
                100 * confidence(),
                lossBits(),
                hardLossBits()));
        for (int i = 1; i < BANDS.length; i++) {
            double from = BANDS[i - 1];
            double to = BANDS[i];
            List<Double> band = truths.stream()
                    .filter(q -> Math.max(q, 1 - q) >= from && Math.max(q, 1 - q) < to)
                    .toList();
            long right = band.stream().filter(q -> q > 0.5).count();
            text.append(String.format(Locale.ROOT, "; from %.1f: %d/%d", from, right, band.size()));
        }
        return text.toString();
    }
}
