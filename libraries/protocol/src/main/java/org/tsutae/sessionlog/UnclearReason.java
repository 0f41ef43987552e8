package org.tsutae.sessionlog;

/** Why a trial gave no answer. */
public enum UnclearReason {
    GAP,
    FLAT,
    SATURATED,
    NO_PULSE,
    NOT_FINITE,
    /** The partner could not tell. */
    NOT_SEEN
}
