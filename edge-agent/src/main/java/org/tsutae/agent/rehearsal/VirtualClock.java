package org.tsutae.agent.rehearsal;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.tsutae.agent.source.Metronome;

/** Time that passes only as the simulator makes its samples. */
final class VirtualClock extends Clock implements Metronome {
    private volatile Instant now;

    VirtualClock(Instant start) {
        this.now = start;
    }

    @Override
    public synchronized void beat(double seconds, boolean hurried) {
        now = now.plusMillis(Math.round(seconds * 1000));
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("a rehearsal keeps UTC");
    }
}
