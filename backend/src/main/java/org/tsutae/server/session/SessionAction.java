package org.tsutae.server.session;

import org.tsutae.server.audit.Action;

public enum SessionAction implements Action {
    ENTRIES_RECEIVED,
    SESSIONS_LISTED,
    SESSION_READ,
    SESSION_CONTENT_OPENED,
    WAVES_READ,
    RECORDING_READ,
    RECORDING_DOWNLOADED
}
