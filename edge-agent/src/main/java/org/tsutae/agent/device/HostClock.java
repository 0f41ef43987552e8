package org.tsutae.agent.device;

/** The computer's steady clock, which nobody sets. Every device's samples are put on it. */
public final class HostClock {
    private static final long ORIGIN_NANOS = System.nanoTime();

    private HostClock() {}

    public static double seconds() {
        return (System.nanoTime() - ORIGIN_NANOS) / 1e9;
    }
}
