package org.tsutae.server.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Runs like the real one, but can be put back while the demo's past is made. */
final class DemoClock extends Clock {
    private final ZoneId zone;
    private final AtomicReference<Duration> behind;

    DemoClock() {
        this(ZoneId.systemDefault(), new AtomicReference<>(Duration.ZERO));
    }

    private DemoClock(ZoneId zone, AtomicReference<Duration> behind) {
        this.zone = zone;
        this.behind = behind;
    }

    void putBack(Duration by) {
        behind.set(by);
    }

    @Override
    public Instant instant() {
        return Instant.now().minus(Objects.requireNonNull(behind.get()));
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new DemoClock(other, behind);
    }
}
