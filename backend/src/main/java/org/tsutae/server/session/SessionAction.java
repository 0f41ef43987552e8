package org.tsutae.server.session;

import org.tsutae.server.audit.Action;

enum SessionAction implements Action {
    ENTRIES_RECEIVED,
    SESSIONS_LISTED,
    SESSION_READ,
    SESSION_CONTENT_OPENED,
    WAVES_READ,
    EEG_READ,
    HEARING_CHECKS_LISTED,
    SPELLER_VISITS_LISTED,
    RECORDING_READ,
    RECORDING_DOWNLOADED
}
