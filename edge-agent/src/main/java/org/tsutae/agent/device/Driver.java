package org.tsutae.agent.device;

/** Knows how to reach one device. Each connection starts afresh, since a reopened one may stay silent. */
public interface Driver extends AutoCloseable {
    /** Takes a few seconds at most, and throws a {@link DeviceException} if it cannot. */
    Link connect() throws InterruptedException;

    /** Tells other recorders of a moment on the {@link HostClock}, where the protocol can. Any thread may call it. */
    default void mark(String label, double atSeconds) {}

    @Override
    default void close() {}
}
