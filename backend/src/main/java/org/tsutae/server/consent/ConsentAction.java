package org.tsutae.server.consent;

import org.tsutae.server.audit.Action;

public enum ConsentAction implements Action {
    FORM_PROPOSED,
    FORM_DECIDED,
    CARE_FORM_PUBLISHED,
    CONSENT_READ,
    CONSENT_SIGNED,
    CONSENT_RESIGNED,
    CONSENT_WITHDRAWN,
    SIGNED_FORM_OPENED,
    SCAN_OPENED
}
