package org.tsutae.nirs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tsutae.recording.Samples;

/** How well each probe sits, judged from the last ten seconds of light. */
public record ProbeCheck(List<Probe> channels) {
    /** How much light is judged. With less than eight seconds, every probe reports a gap. */
    public static final double SECONDS = 10;

    private static final double SHORTEST_SECONDS = 8;
    /** A second whose swing in optical density is this many times the usual one holds a movement. */
    private static final double MOVEMENT_FACTOR = 3;
    /** No pulse swings the optical density so far. */
    private static final double MOVEMENT_DENSITY = 0.2;

    /**
     * One probe.
     *
     * @param fault which, unlike a trial's, may be {@link Fault#NO_PULSE}
     * @param lightLevel the mean light in the channel's unit, or 0 if there is none to average
     */
    public record Probe(
            Optional<Fault> fault, OptionalDouble pulseBeatsPerMinute, double lightLevel, boolean movement) {}

    public ProbeCheck {
        channels = List.copyOf(channels);
    }

    public static ProbeCheck of(Samples recent) {
        double rateHz = recent.info().rateHz();
        int count = Math.min(recent.count(), TrialTiming.samples(SECONDS, rateHz));
        Samples judged = recent.slice(recent.count() - count, count);
        boolean gap = count < TrialTiming.samples(SHORTEST_SECONDS, rateHz) || FaultCheck.hasGap(judged);
        return new ProbeCheck(IntStream.range(0, recent.info().channels().size())
                .mapToObj(channel -> check(judged, channel, gap))
                .toList());
    }

    private static Probe check(Samples samples, int channel, boolean gap) {
        double[] light = samples.channel(channel);
        double rateHz = samples.info().rateHz();
        double level = Arrays.stream(light).filter(Double::isFinite).average().orElse(0);
        Optional<Fault> fault = gap
                ? Optional.of(Fault.GAP)
                : FaultCheck.ofLight(
                        light, samples.info().channels().get(channel).fullScale(), rateHz);
        if (fault.isPresent()) {
            return new Probe(fault, OptionalDouble.empty(), level, false);
        }
        double[] density = ChannelSignal.opticalDensity(light);
        boolean movement = moves(density, TrialTiming.samples(1, rateHz));
        return Pulse.find(density, rateHz)
                .map(pulse -> new Probe(Optional.empty(), OptionalDouble.of(60 * pulse.hz()), level, movement))
                .orElseGet(() -> new Probe(Optional.of(Fault.NO_PULSE), OptionalDouble.empty(), level, movement));
    }

    private static boolean moves(double[] density, int samplesPerSecond) {
        double[] swings = IntStream.range(0, density.length - samplesPerSecond)
                .mapToObj(from -> Arrays.stream(density, from, from + samplesPerSecond + 1)
                        .summaryStatistics())
                .mapToDouble(second -> second.getMax() - second.getMin())
                .sorted()
                .toArray();
        return swings[swings.length - 1] > Math.min(MOVEMENT_DENSITY, MOVEMENT_FACTOR * swings[swings.length / 2]);
    }
}
