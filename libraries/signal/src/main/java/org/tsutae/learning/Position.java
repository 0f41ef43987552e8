package org.tsutae.learning;

/**
 * Where a trial lies.
 *
 * @param lean from the midpoint towards yes, in deviations of the noise
 * @param distance from the trials that were learned, squared and by the feature, so that about 1 is usual
 */
public record Position(double lean, double distance) {}
