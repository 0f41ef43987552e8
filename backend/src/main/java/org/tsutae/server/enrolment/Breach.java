package org.tsutae.server.enrolment;

/** Why a study session should not have taken place, or cannot be shown to have been in order. Any of these keeps it from research. */
public enum Breach {
    NO_CONSENT,
    AFTER_WITHDRAWAL,
    /** The home's clock puts it before the withdrawal, but a clock can be wrong. */
    ARRIVED_AFTER_WITHDRAWAL,
    NOT_ENROLLED,
    LAPSED_APPROVAL,
    STUDY_HALTED
}
