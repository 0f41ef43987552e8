package org.tsutae.server.access;

/** What an account is for. Each has one. */
public enum Role {
    /** Sits at one patient's bedside. */
    PARTNER,
    /** Cares for the patients of some sites. */
    CLINICIAN,
    /** Runs some studies, and knows their participants only by pseudonym. */
    RESEARCHER,
    /** Oversees some studies for an ethics board, and changes none of their data. */
    AUDITOR,
    /** Keeps sites and accounts, and never sees a patient. */
    ADMIN
}
