package org.tsutae.server.study;

import org.tsutae.server.audit.Action;

enum StudyAction implements Action {
    STUDY_CREATED,
    STUDY_SITE_ADDED,
    STUDY_STATUS_CHANGED,
    PROTOCOL_PROPOSED,
    PROTOCOL_DECIDED,
    APPROVAL_RECORDED,
    APPROVAL_REVOKED
}
