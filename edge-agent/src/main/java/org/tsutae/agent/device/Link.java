package org.tsutae.agent.device;

import java.util.List;
import org.tsutae.agent.source.Outage;

/** An open line to a device. One thread uses it. */
public interface Link extends AutoCloseable {
    Layout layout();

    /** What has come, after waiting a tenth of a second at most. Throws a {@link DeviceException} once the line is dead. */
    List<Reading> read() throws InterruptedException;

    /** Why nothing has come for too long. */
    Outage silence();

    @Override
    void close();
}
