package org.tsutae.nirs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.recording.Samples;

/** The light of one question: rest, answer, rest. Channel 0 is the left probe and 1 the right. */
public final class Trial {
    static final int CHANNELS = 2;

    private sealed interface Reading {}

    private record Sound(ChannelSignal signal) implements Reading {}

    private record Spoiled(Fault fault) implements Reading {}

    private final TrialTiming timing;
    private final List<Reading> readings;

    private Trial(TrialTiming timing, List<Reading> readings) {
        this.timing = timing;
        this.readings = readings;
    }

    /**
     * Checks and filters samples that begin with the first rest. Samples past the trial's end are ignored, too few are
     * a gap, and bad signal is never an exception.
     *
     * @throws IllegalArgumentException unless there are two channels
     */
    public static Trial of(Samples samples, TrialTiming timing) {
        if (samples.info().channels().size() != CHANNELS) {
            throw new IllegalArgumentException("A trial has two channels, left and right, not "
                    + samples.info().channels().size());
        }
        int count = timing.sampleCount(samples.info().rateHz());
        Samples whole = samples.slice(0, Math.min(count, samples.count()));
        boolean gap = whole.count() < count || FaultCheck.hasGap(whole);
        return new Trial(
                timing,
                IntStream.range(0, CHANNELS)
                        .mapToObj(channel -> gap ? new Spoiled(Fault.GAP) : read(whole, channel, timing))
                        .toList());
    }

    private static Reading read(Samples samples, int channel, TrialTiming timing) {
        double[] light = samples.channel(channel);
        double rateHz = samples.info().rateHz();
        return FaultCheck.ofLight(light, samples.info().channels().get(channel).fullScale(), rateHz)
                .<Reading>map(Spoiled::new)
                .orElseGet(() -> new Sound(new ChannelSignal(light, rateHz, timing)));
    }

    /** A fault of either probe, which spoils the trial for calibration. Never {@link Fault#NO_PULSE}. */
    public Optional<Fault> fault() {
        return fault(0).or(() -> fault(1));
    }

    /** A fault of one probe. Never {@link Fault#NO_PULSE}, which matters only to some feature sets. */
    public Optional<Fault> fault(int channel) {
        return readings.get(channel) instanceof Spoiled spoiled ? Optional.of(spoiled.fault()) : Optional.empty();
    }

    /** Empty if the channel has a fault. */
    public Optional<Waves> waves(int channel) {
        return signal(channel).map(ChannelSignal::waves);
    }

    Optional<ChannelSignal> signal(int channel) {
        return readings.get(channel) instanceof Sound sound ? Optional.of(sound.signal()) : Optional.empty();
    }

    void requireTiming(TrialTiming expected) {
        if (!timing.equals(expected)) {
            throw new IllegalArgumentException("The trial has " + timing + ", but the settings have " + expected);
        }
    }
}
