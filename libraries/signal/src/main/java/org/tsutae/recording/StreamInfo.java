package org.tsutae.recording;

import java.util.List;

/** The channels of a stream and its nominal rate. */
public record StreamInfo(List<ChannelInfo> channels, double rateHz) {
    static final int MAX_CHANNELS = 4096;
    private static final int MAX_RATE_HZ = 100_000;

    public StreamInfo {
        channels = List.copyOf(channels);
        if (channels.isEmpty() || channels.size() > MAX_CHANNELS) {
            throw new RecordingException("A stream has 1 to " + MAX_CHANNELS + " channels, not " + channels.size());
        }
        if (!(rateHz > 0 && rateHz <= MAX_RATE_HZ)) {
            throw new RecordingException("A rate must be above 0 and at most " + MAX_RATE_HZ + " Hz, not " + rateHz);
        }
    }
}
