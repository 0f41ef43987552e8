package org.tsutae.nirs;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.tsutae.dsp.Spectrum;

/**
 * The strongest rhythm in the range of heartbeats.
 *
 * @param prominence its power over the median power on both sides of it. A median of neighbours follows a sloping
 *     noise floor, so drift does not pass for a slow pulse.
 */
record Pulse(double hz, double prominence) {
    static final double HALF_BAND_HZ = 0.3;

    private static final double SLOWEST_HZ = 0.6;
    private static final double FASTEST_HZ = 2.5;
    private static final double NYQUIST_MARGIN_HZ = 0.35;
    private static final int PADDED_LENGTH = 4096;
    /** How far a varying heart rate spreads the peak. */
    private static final double SPREAD_HZ = 0.15;

    private static final double FLANK_HZ = 0.6;
    /** Breathing and slower waves lie below, and are no part of the noise floor. */
    private static final double FLOOR_FROM_HZ = 0.3;
    /** White, pink and brown noise of a trial's length reach this less than once in a hundred times. */
    private static final double LEAST_PROMINENCE = 30;

    /** Empty if the rate is too low to show a pulse, or no rhythm stands out. */
    static Optional<Pulse> find(double[] opticalDensity, double rateHz) {
        Spectrum spectrum = Spectrum.of(opticalDensity, rateHz, PADDED_LENGTH);
        OptionalDouble peak = spectrum.peakHz(SLOWEST_HZ, Math.min(FASTEST_HZ, rateHz / 2 - NYQUIST_MARGIN_HZ));
        if (peak.isEmpty()) {
            return Optional.empty();
        }
        double hz = peak.getAsDouble();
        double mainLobeHz = 2 * rateHz / opticalDensity.length;
        double guardHz = Math.max(SPREAD_HZ, mainLobeHz);
        double[] flanks = DoubleStream.concat(
                        spectrum.powers(Math.max(FLOOR_FROM_HZ, hz - guardHz - FLANK_HZ), hz - guardHz),
                        spectrum.powers(hz + guardHz, hz + guardHz + FLANK_HZ))
                .sorted()
                .toArray();
        double prominence = flanks.length == 0 ? 0 : spectrum.powerAt(hz) / flanks[flanks.length / 2];
        return prominence >= LEAST_PROMINENCE ? Optional.of(new Pulse(hz, prominence)) : Optional.empty();
    }
}
