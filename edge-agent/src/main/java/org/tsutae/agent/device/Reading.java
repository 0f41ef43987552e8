package org.tsutae.agent.device;

/**
 * One sample as a device sent it.
 *
 * @param lostBefore how many samples the device's counter shows to be missing just before it
 * @param stampSeconds when the device says it was taken, on the {@link HostClock}; NaN if it does not say
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record Reading(double[] values, int lostBefore, double stampSeconds) {
    public static Reading unstamped(double[] values, int lostBefore) {
        return new Reading(values, lostBefore, Double.NaN);
    }
}
