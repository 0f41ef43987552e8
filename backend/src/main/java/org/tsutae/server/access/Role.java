package org.tsutae.server.access;

/** What an account is for. */
public enum Role {
    /** Keeps sites and accounts, and never sees a patient. */
    ADMIN,
    CLINICIAN
}
