package org.tsutae.recording;

/** Hears, many times a second, how far a pass over a file has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (step, share) -> {};

    /** The share runs from 0 to 1 within each step. */
    void at(String step, double share);
}
