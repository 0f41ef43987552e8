package org.tsutae.nirs;

/** Why light gives no answer. */
public enum Fault {
    /** Samples are missing, or time leaps or goes back. */
    GAP,
    /** The light is absent, fades away or does not change, for all or part of the time. */
    FLAT,
    /** The light reaches the top of the sensor's range. */
    SATURATED,
    /** No pulse stands out from the noise, so there is no heart rate. */
    NO_PULSE,
    /** A value or a feature is infinite or not a number. */
    NOT_FINITE
}
