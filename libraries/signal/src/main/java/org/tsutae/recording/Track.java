package org.tsutae.recording;

import java.util.List;

/** The channels of a file that were sampled together. Only EDF and BDF files can have more than one track. */
public record Track(List<ListedChannel> channels, Timing timing) {
    public Track {
        channels = List.copyOf(channels);
    }

    public double rateHz() {
        return timing.rateHz();
    }

    /** How many samples each channel has. */
    public long count() {
        return timing.count();
    }

    /**
     * For {@link Samples}.
     *
     * @throws RecordingException if the track has more channels or a higher rate than a stream may
     */
    public StreamInfo stream() {
        return new StreamInfo(channels.stream().map(ListedChannel::info).toList(), rateHz());
    }
}
