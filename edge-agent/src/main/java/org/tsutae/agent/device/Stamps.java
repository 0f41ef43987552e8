package org.tsutae.agent.device;

/**
 * Decides whether a device's own time stamps can be believed. Some programs stamp by another clock, or by counting at
 * the nominal rate; their samples are timed by arrival instead.
 */
final class Stamps {
    /** More than the jitter of a program that stamps whole chunks. Smaller leaps are left to the {@link Timeline}. */
    private static final double LEAP_SECONDS = 2;

    private static final double MOST_AHEAD_SECONDS = 0.1;
    private static final double MOST_BEHIND_SECONDS = 1;

    /** A backlog is old too, but is soon worked off. */
    private static final double LONGEST_BACKLOG_SECONDS = 2;

    private double lastStamp = Double.NaN;
    private boolean seenFresh;
    private double firstStaleSeconds = Double.NaN;
    private boolean believed = true;

    /** Takes the next sample, and says whether time has leapt since the one before. */
    boolean leaps(double stampSeconds, double arrivalSeconds) {
        boolean leapt = Math.abs(stampSeconds - lastStamp) > LEAP_SECONDS;
        lastStamp = stampSeconds;
        if (leapt) {
            seenFresh = false;
        }
        double age = arrivalSeconds - stampSeconds;
        if (!(age >= -MOST_AHEAD_SECONDS)) {
            believed = false;
        } else if (age <= MOST_BEHIND_SECONDS) {
            seenFresh = true;
            firstStaleSeconds = Double.NaN;
        } else if (!seenFresh || arrivalSeconds - firstStaleSeconds > LONGEST_BACKLOG_SECONDS) {
            believed = false;
        } else if (Double.isNaN(firstStaleSeconds)) {
            firstStaleSeconds = arrivalSeconds;
        }
        return leapt;
    }

    boolean believed() {
        return believed;
    }
}
