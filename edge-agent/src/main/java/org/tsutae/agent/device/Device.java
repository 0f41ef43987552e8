package org.tsutae.agent.device;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.RecentSamples;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.nirs.ProbeCheck;

/** Keeps one device connected on a thread of its own, so that neither a slow disk nor a slow device holds up the other. */
public final class Device implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Device.class);
    private static final long RETRY_MILLIS = 500;
    private static final long WAIT_MILLIS = 250;
    private static final long FIRST_TRY_MILLIS = 2_000;
    private static final long CLOSING_MILLIS = 5_000;
    private static final double RECENT_SECONDS = ProbeCheck.SECONDS;

    /** About 20 MB. Past it the oldest samples go, which leaves a gap. */
    private static final int MOST_VALUES_WAITING = 2_000_000;

    private static final int MOST_FRAMES_WAITING = 200_000;

    /** A frame of all channels, with the layout that it came in. */
    public record Taken(Layout layout, SampleSource.Frame frame) {}

    /** What the device last sent. */
    public record Seen(Layout layout, RecentSamples recent) {}

    private final String name;
    private final Driver driver;
    private final double speed;
    private final Thread thread = new Thread(this::keepConnected, "device");
    private final BlockingQueue<Taken> waiting = new LinkedBlockingQueue<>();
    private final CountDownLatch tried = new CountDownLatch(1);

    private volatile @Nullable Outage outage;
    private volatile @Nullable Seen seen;
    private volatile boolean closed;
    private double lastSeconds = Double.NEGATIVE_INFINITY;

    private Device(String name, Driver driver, double speed) {
        this.name = name;
        this.driver = driver;
        this.speed = speed;
        this.outage = new Outage(Outage.Cause.CONNECTING, name);
    }

    /** The speed is 1, unless an emulator runs that many times faster than life. */
    public static Device start(String name, Driver driver, double speed) {
        Device device = new Device(name, driver, speed);
        device.thread.setDaemon(true);
        device.thread.start();
        return device;
    }

    public String name() {
        return name;
    }

    /** Whether the first attempt to connect has succeeded or failed, after waiting a moment for it. */
    public boolean awaitFirstTry() throws InterruptedException {
        return tried.await(FIRST_TRY_MILLIS, TimeUnit.MILLISECONDS);
    }

    public Optional<Outage> outage() {
        return Optional.ofNullable(outage);
    }

    public Optional<Seen> seen() {
        return Optional.ofNullable(seen);
    }

    public double nowSeconds() {
        return HostClock.seconds() * speed;
    }

    public boolean hasSamples() {
        return !waiting.isEmpty();
    }

    /** Waits a fraction of a second at most. */
    public Optional<Taken> take() throws InterruptedException {
        return Optional.ofNullable(waiting.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS));
    }

    void mark(String label, double atSeconds) {
        driver.mark(label, atSeconds / speed);
    }

    /** Waits for the port to be free. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(CLOSING_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void keepConnected() {
        try (driver) {
            while (!closed) {
                try {
                    follow(driver.connect());
                } catch (DeviceException e) {
                    outage = e.outage();
                } catch (RuntimeException | LinkageError e) {
                    fail(e);
                }
                tried.countDown();
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            outage = new Outage(Outage.Cause.UNPLUGGED, name);
            tried.countDown();
        }
    }

    private void follow(Link link) throws InterruptedException {
        Layout layout = link.layout();
        Seen now = new Seen(layout, new RecentSamples(layout.info(), RECENT_SECONDS));
        try (Connection connection = new Connection(link, speed, HostClock::seconds, frame -> offer(now, frame))) {
            seen = now;
            // Advice on a device that opens but does not work must stay long enough to be read.
            if (outage().filter(last -> last.cause().showsOnlyOnceOpen()).isEmpty()) {
                outage = new Outage(Outage.Cause.CONNECTING, name);
            }
            tried.countDown();
            while (!closed) {
                connection.step();
                if (connection.steady()) {
                    outage = null;
                }
            }
        }
    }

    private void offer(Seen from, SampleSource.Frame frame) {
        // A new connection may begin with samples that were buffered before it.
        if (frame.timeSeconds() <= lastSeconds) {
            return;
        }
        lastSeconds = frame.timeSeconds();
        from.recent().add(frame);
        if (waiting.size() >= Math.min(MOST_FRAMES_WAITING, MOST_VALUES_WAITING / frame.values().length)) {
            waiting.poll();
        }
        waiting.add(new Taken(from.layout(), frame));
    }

    private void fail(Throwable cause) {
        Outage failure = new Outage(Outage.Cause.FAILED, cause.toString());
        if (!failure.equals(outage)) {
            LOG.error("The device failed", cause);
        }
        outage = failure;
    }
}
