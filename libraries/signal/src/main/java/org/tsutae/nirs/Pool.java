package org.tsutae.nirs;

import static org.tsutae.nirs.WindowMeans.SIZE;
import static org.tsutae.nirs.WindowMeans.WAVES;
import static org.tsutae.nirs.WindowMeans.holds;
import static org.tsutae.nirs.WindowMeans.waveOf;

import java.util.Arrays;
import java.util.List;

/** One discriminant from several visits. Visit 0 is today, and the others follow from the newest to the oldest. */
final class Pool {

    /** What a visit counts for beside the one after it. */
    private static final double MEMORY = 0.8;
    /** Less is rounding, as between copies of one trial. */
    private static final double LEAST_VARIANCE = 1e-20;

    private final List<VisitSummary> visits;
    private final double[] weights;
    private final double[][] gains;
    private final Discriminant discriminant;

    Pool(List<List<Example>> examples, double pastWeight) {
        visits = examples.stream().map(VisitSummary::new).toList();
        weights = new double[visits.size()];
        Arrays.setAll(weights, visit -> visit == 0 ? 1 : pastWeight * Math.pow(MEMORY, visit - 1));
        gains = new double[visits.size()][WAVES];
        double[] freedom = new double[WAVES];
        for (int wave = 0; wave < WAVES; wave++) {
            freedom[wave] = levelNoise(wave);
        }
        // A visit whose response differs still shows the noise, so agreement is weighed only after this.
        double[] covariance = covariance(freedom);
        int waves = learnable(freedom, covariance);
        for (int v = 1; v < weights.length; v++) {
            weights[v] *= agreement(
                    v, covariance, waves & visits.get(0).waves() & visits.get(v).waves());
        }
        discriminant = average(waves, covariance);
    }

    /** It has no waves if the trials are too few. */
    Discriminant discriminant() {
        return discriminant;
    }

    /** What a visit's trials count for, by its age and its agreement with today. */
    double weight(int visit) {
        return weights[visit];
    }

    /** A visit's trial on today's scale. */
    WindowMeans levelled(int visit, WindowMeans means) {
        return means.times(gains[visit]);
    }

    /** Sets the gains that give every visit today's noise, since probes never sit twice alike. Returns the freedom. */
    private double levelNoise(int wave) {
        double[] logs = new double[visits.size()];
        int[] freedoms = new int[visits.size()];
        double total = 0;
        double sum = 0;
        for (int v = 0; v < logs.length; v++) {
            double noise = visits.get(v).noise(wave);
            if (noise > LEAST_VARIANCE) {
                logs[v] = Math.log(noise) / 2;
                freedoms[v] = visits.get(v).freedom(wave);
                total += weights[v] * freedoms[v];
                sum += weights[v] * freedoms[v] * logs[v];
            }
        }
        for (int v = 0; v < logs.length; v++) {
            double excess = total > 0 ? logs[v] - sum / total : 0;
            // Only as much of a difference is believed as stands out from its sampling error.
            double evidence = excess * excess * freedoms[v];
            logs[v] = excess * evidence / (evidence + 1);
            gains[v][wave] = Math.exp(logs[0] - logs[v]);
        }
        return total;
    }

    private double[] covariance(double[] freedom) {
        double[] covariance = new double[SIZE * SIZE];
        for (int side = 0; side < 2; side++) {
            var scatter = new Scatter();
            for (int v = 0; v < weights.length; v++) {
                for (double[] departure : visits.get(v).departures(side)) {
                    double[] gain = gains[v];
                    double[] levelled = new double[SIZE];
                    Arrays.setAll(levelled, i -> gain[waveOf(i)] * departure[i]);
                    scatter.add(levelled, weights[v]);
                }
            }
            double[] shrunk = scatter.shrunk();
            Arrays.setAll(covariance, i -> covariance[i] + shrunk[i]);
        }
        for (int i = 0; i < covariance.length; i++) {
            double count = Math.sqrt(freedom[waveOf(i / SIZE)] * freedom[waveOf(i % SIZE)]);
            covariance[i] = count > 0 ? covariance[i] / count : 0;
        }
        return covariance;
    }

    /** A wave that most trials lack is left out: its variance could be tiny by luck, and drown the others. */
    private int learnable(double[] freedom, double[] covariance) {
        double most = Arrays.stream(freedom).max().orElseThrow();
        int waves = WindowMeans.ALL_WAVES;
        for (int i = 0; i < SIZE; i++) {
            int wave = waveOf(i);
            double precision = 0;
            for (int v = 0; v < weights.length; v++) {
                precision += worth(v, wave);
            }
            if (precision == 0 || freedom[wave] < most / 2 || covariance[i * SIZE + i] <= LEAST_VARIANCE) {
                waves &= ~(1 << wave);
            }
        }
        return waves;
    }

    private double agreement(int visit, double[] covariance, int shared) {
        if (shared == 0) {
            return Agreement.PRIOR_ALIKE;
        }
        var whitener = new Whitener(covariance, shared);
        VisitSummary today = visits.get(0);
        VisitSummary past = visits.get(visit);
        return Agreement.of(
                whitener.apply(today::difference),
                precision(today, shared),
                whitener.apply(i -> gains[visit][waveOf(i)] * past.difference(i)),
                precision(past, shared));
    }

    private static double precision(VisitSummary visit, int waves) {
        double best = 0;
        for (int wave = 0; wave < WAVES; wave++) {
            best = Math.max(best, holds(waves, wave) ? visit.precision(wave) : 0);
        }
        return best;
    }

    /** Averages within visits first, so that an unbalanced visit's offset cannot pass for a response. */
    private Discriminant average(int waves, double[] covariance) {
        double[] midpoint = new double[SIZE];
        double[] difference = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            int wave = waveOf(i);
            if (holds(waves, wave)) {
                double total = 0;
                for (int v = 0; v < weights.length; v++) {
                    double worth = worth(v, wave);
                    midpoint[i] += worth * gains[v][wave] * visits.get(v).midpoint(i);
                    difference[i] += worth * gains[v][wave] * visits.get(v).difference(i);
                    total += worth;
                }
                midpoint[i] /= total;
                difference[i] /= total;
            }
        }
        return new Discriminant(waves, midpoint, difference, covariance);
    }

    /** How precisely a visit tells today's response. */
    private double worth(int visit, int wave) {
        double precision = visits.get(visit).precision(wave);
        return visit == 0 ? precision : weights[visit] * precision / (1 + Agreement.VISIT_VARIANCE * precision);
    }
}
