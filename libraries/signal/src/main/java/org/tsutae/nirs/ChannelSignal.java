package org.tsutae.nirs;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tsutae.dsp.AnalyticSignal;
import org.tsutae.dsp.Trend;
import org.tsutae.dsp.ZeroPhaseFilter;
import org.tsutae.dsp.ZeroPhaseFilter.Extension;

/** The blood volume and heart rate in one channel of a trial whose light has no fault. */
final class ChannelSignal {
    /** Dropped at each end of a window, where the Hilbert transform is distorted. */
    static final double EDGE_SECONDS = 1;

    private static final double LOW_PASS_HZ = 0.1;
    private static final int LOW_PASS_ORDER = 4;
    private static final int BAND_PASS_ORDER = 2;

    enum Wave {
        HB,
        HR
    }

    /** A wave's swing about its line in a window; the rotation number is in turns. */
    record Oscillation(double amplitude, double rotation) {}

    private record Span(Wave wave, int from, int to) {}

    private final TrialTiming timing;
    private final double rateHz;
    private final double[] hb;
    /** Empty when there is no pulse. */
    private final double[] hr;
    /** Feature sets share windows, and retraining repeats them all. */
    private final Map<Span, Oscillation> oscillations = new ConcurrentHashMap<>();

    ChannelSignal(double[] light, double rateHz, TrialTiming timing) {
        this.timing = timing;
        this.rateHz = rateHz;
        double[] density = opticalDensity(light);
        ZeroPhaseFilter lowPass = ZeroPhaseFilter.lowPass(LOW_PASS_ORDER, LOW_PASS_HZ, rateHz);
        hb = lowPass.apply(density, Extension.ODD);
        hr = Pulse.find(density, rateHz)
                .map(pulse -> lowPass.apply(beatsPerMinute(density, pulse, rateHz), Extension.EVEN))
                .orElse(new double[0]);
    }

    /** ΔOD = −ln(I / mean I). */
    static double[] opticalDensity(double[] light) {
        double mean = Arrays.stream(light).map(value -> value / light.length).sum();
        return Arrays.stream(light).map(value -> -Math.log(value / mean)).toArray();
    }

    private static double[] beatsPerMinute(double[] density, Pulse pulse, double rateHz) {
        double[] pulseWave = ZeroPhaseFilter.bandPass(
                        BAND_PASS_ORDER, pulse.hz() - Pulse.HALF_BAND_HZ, pulse.hz() + Pulse.HALF_BAND_HZ, rateHz)
                .apply(density, Extension.ODD);
        return Arrays.stream(AnalyticSignal.of(pulseWave).turnsPerSample())
                .map(turns -> 60 * rateHz * turns)
                .toArray();
    }

    boolean hasPulse() {
        return hr.length > 0;
    }

    double mean(Wave wave, Window window) {
        double[] values = wave == Wave.HB ? hb : hr;
        int from = timing.index(window.startSeconds(), rateHz);
        int to = Math.min(values.length, timing.index(window.endSeconds(), rateHz));
        return Arrays.stream(values, from, to).sum() / (to - from);
    }

    Oscillation oscillation(Wave wave, Window window) {
        var span =
                new Span(wave, timing.index(window.startSeconds(), rateHz), timing.index(window.endSeconds(), rateHz));
        return oscillations.computeIfAbsent(span, this::measure);
    }

    private Oscillation measure(Span span) {
        double[] swing = Trend.remove(span.wave() == Wave.HB ? hb : hr, span.from(), span.to());
        AnalyticSignal analytic = AnalyticSignal.of(swing);
        int first = TrialTiming.samples(EDGE_SECONDS, rateHz);
        int last = swing.length - 1 - first;
        return new Oscillation(analytic.largestModulus(first, last), analytic.turns(first, last));
    }

    Waves waves() {
        int onset = timing.onsetIndex(rateHz);
        return new Waves(
                IntStream.range(0, hb.length)
                        .mapToObj(i -> (i - onset) / rateHz)
                        .toList(),
                Arrays.stream(hb).boxed().toList(),
                Arrays.stream(hr).boxed().toList());
    }
}
