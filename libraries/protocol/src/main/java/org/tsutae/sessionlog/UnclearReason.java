package org.tsutae.sessionlog;

/** Why a trial gave no answer. */
public enum UnclearReason {
    GAP,
    FLAT,
    SATURATED,
    NO_PULSE,
    NOT_FINITE,
    /** The partner could not tell. */
    NOT_SEEN,
    /** An EEG electrode is flat, or is not as it was in training. */
    ELECTRODE,
    /** The EEG is far larger than in training, as in a cough. */
    ARTEFACT
}
