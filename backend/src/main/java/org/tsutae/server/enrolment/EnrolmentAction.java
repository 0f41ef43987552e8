package org.tsutae.server.enrolment;

import org.tsutae.server.audit.Action;

enum EnrolmentAction implements Action {
    ENROLLED,
    ENROLMENT_ENDED
}
