package org.tsutae.recording;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One channel of a file. Channels of one file may differ in rate. */
public final class RecordedChannel {
    private final ChannelInfo info;
    private final double rateHz;
    private final double[] timesSeconds;
    private final double[] values;
    private final @Nullable LightPath lightPath;

    /** Keeps the arrays without copying them, since a file's channels share their times: do not change them later. */
    public RecordedChannel(
            ChannelInfo info, double rateHz, double[] timesSeconds, double[] values, @Nullable LightPath lightPath) {
        if (timesSeconds.length != values.length) {
            throw new RecordingException("Channel " + info.name() + " has " + values.length + " values for "
                    + timesSeconds.length + " times");
        }
        this.info = info;
        this.rateHz = rateHz;
        this.timesSeconds = timesSeconds;
        this.values = values;
        this.lightPath = lightPath;
    }

    public String name() {
        return info.name();
    }

    /** As the file gives it; empty when it gives none. */
    public String unit() {
        return info.unit();
    }

    public double rateHz() {
        return rateHz;
    }

    public int count() {
        return values.length;
    }

    /** Seconds after the file's first sample. */
    public double timeSeconds(int index) {
        return timesSeconds[index];
    }

    public double value(int index) {
        return values[index];
    }

    /** The mean of the values that are not missing, or NaN if all are. */
    public double mean() {
        return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    /** Present when the channel is raw light intensity. */
    public Optional<LightPath> lightPath() {
        return Optional.ofNullable(lightPath);
    }

    ChannelInfo info() {
        return info;
    }

    boolean sharesTimesWith(RecordedChannel other) {
        return Arrays.equals(timesSeconds, other.timesSeconds);
    }
}
