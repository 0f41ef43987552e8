package org.tsutae.recording;

import java.util.Optional;

/**
 * What a file says of one channel.
 *
 * @param optics present for a NIRS channel, raw or processed
 */
public record ListedChannel(ChannelInfo info, Timing timing, Optional<Optics> optics) {
    /** For formats in which only a name such as {@code S1_D1 850} tells that a channel is light. */
    public static ListedChannel named(String name, String unit, Timing timing) {
        return new ListedChannel(new ChannelInfo(name, unit, Double.POSITIVE_INFINITY), timing, Optics.named(name));
    }

    public String name() {
        return info.name();
    }

    /** As the file gives it; empty when it gives none. */
    public String unit() {
        return info.unit();
    }

    /** Present when the channel is known to be raw light intensity. */
    public Optional<LightPath> lightPath() {
        return optics.flatMap(Optics::lightPath);
    }

    ListedChannel renamed(String name) {
        return new ListedChannel(new ChannelInfo(name, info.unit(), info.fullScale()), timing, optics);
    }
}
