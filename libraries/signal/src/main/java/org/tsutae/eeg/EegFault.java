package org.tsutae.eeg;

/** Why a stretch of EEG gives no answer. */
public enum EegFault {
    /** Samples are missing, or time leaps or goes back. */
    GAP,
    NOT_FINITE,
    /** The electrodes do not differ from each other. */
    FLAT,
    /** One has gone flat, or come to life, since the model was trained. */
    ELECTRODE_CHANGED,
    /** Far larger than the trials that trained the model, as in a cough or suction. */
    ARTEFACT
}
