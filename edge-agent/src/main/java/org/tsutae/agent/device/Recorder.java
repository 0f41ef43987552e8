package org.tsutae.agent.device;

import java.nio.file.Path;
import java.util.Locale;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.store.Spool;
import org.tsutae.recording.StreamInfo;

/** Writes every channel of a device to a folder of chunks, outside any session. An absence of the device stays a gap. */
public final class Recorder implements AutoCloseable {
    /** 16 MB. */
    private static final int VALUES_IN_A_CHUNK = 2_000_000;

    private final Device device;
    private final Layout layout;
    private final StreamInfo info;
    private final Path folder;

    private Spool spool;
    private int chunks;
    private long frames;
    private double firstSeconds;
    private double seconds;

    public Recorder(Device device, Layout layout, Path folder) {
        this.device = device;
        this.layout = layout;
        this.info = layout.info();
        this.folder = folder;
        this.spool = nextSpool();
    }

    /** Records the next sample, if one comes in a fraction of a second. */
    public void step() throws InterruptedException {
        Device.Taken taken = device.take().orElse(null);
        if (taken == null) {
            return;
        } else if (!taken.layout().equals(layout)) {
            throw new DeviceException(Outage.Cause.CHANGED, device.name());
        }
        if (frames++ == 0) {
            firstSeconds = taken.frame().timeSeconds();
        }
        if (spool.frames() >= VALUES_IN_A_CHUNK / (1 + info.channels().size())) {
            spool.close();
            spool = nextSpool();
        }
        seconds = taken.frame().timeSeconds() - firstSeconds;
        spool.append(info, seconds, taken.frame().values());
    }

    /** From the first sample to the latest. */
    public double seconds() {
        return seconds;
    }

    /** As {@link #seconds}, but it goes on while the device is away. */
    public double secondsSoFar() {
        return device.hasSamples() || device.outage().isEmpty() ? seconds : device.nowSeconds() - firstSeconds;
    }

    public long frames() {
        return frames;
    }

    @Override
    public void close() {
        spool.close();
    }

    private Spool nextSpool() {
        return new Spool(folder.resolve(String.format(Locale.ROOT, "%06d.samples", ++chunks)));
    }
}
