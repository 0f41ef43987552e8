package org.tsutae.consent;

/** One thing that can be accepted, declined or withdrawn on its own. */
public enum ConsentModule {
    CARE_SHARING,
    STUDY_PARTICIPATION,
    RAW_SIGNALS,
    WORD_CONTENT,
    SECONDARY_USE,
    PUBLICATION
}
