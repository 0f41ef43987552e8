package org.tsutae.agent.device;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;

/** One spell of being connected: reads the link, times its samples, and gives up on one that falls silent or runs wrong. */
final class Connection implements AutoCloseable {
    private static final double SILENT_SECONDS = 2;
    private static final int SILENT_PERIODS = 3;

    /** Many boards restart when their port is opened. */
    private static final double STARTING_SECONDS = 5;

    /** A read that took longer was held up by the computer, which is not the device's silence. */
    private static final double LONGEST_READ_SECONDS = 0.3;

    private final Link link;
    private final double speed;
    private final DoubleSupplier clock;
    private final Timeline timeline;
    private final Stamps stamps = new Stamps();

    private double patienceSeconds = STARTING_SECONDS;
    private double silentSeconds;

    /** Frames come out on {@code clock}, times {@code speed}. */
    Connection(Link link, double speed, DoubleSupplier clock, Consumer<SampleSource.Frame> out) {
        this.link = link;
        this.speed = speed;
        this.clock = clock;
        this.timeline = new Timeline(
                link.layout().rateHz() * speed,
                frame -> out.accept(new SampleSource.Frame(frame.timeSeconds() * speed, frame.values())));
    }

    /** Reads once. Throws a {@link DeviceException} when the connection is of no more use. */
    void step() throws InterruptedException {
        double before = clock.getAsDouble();
        List<Reading> readings = link.read();
        double arrival = clock.getAsDouble();
        if (readings.isEmpty()) {
            silentSeconds += Math.min(arrival - before, LONGEST_READ_SECONDS);
            if (silentSeconds > patienceSeconds) {
                throw new DeviceException(link.silence());
            }
            return;
        }
        silentSeconds = 0;
        patienceSeconds =
                Math.max(SILENT_SECONDS, SILENT_PERIODS / link.layout().rateHz());
        for (Reading reading : readings) {
            boolean believedBefore = stamps.believed();
            if (stamps.leaps(reading.stampSeconds(), arrival)) {
                timeline.interrupt();
            }
            if (believedBefore && !stamps.believed()) {
                timeline.relearnRate();
            }
            timeline.add(reading.values(), reading.lostBefore(), stamps.believed() ? reading.stampSeconds() : arrival);
        }
        timeline.wrongRateHz().ifPresent(hz -> {
            throw new DeviceException(Outage.Cause.WRONG_RATE, String.format(Locale.ROOT, "%.1f", hz / speed));
        });
    }

    boolean steady() {
        return timeline.steady();
    }

    @Override
    public void close() {
        try (link) {
            timeline.interrupt();
        }
    }
}
