package org.tsutae.server.ethics;

import org.tsutae.server.audit.Action;

enum EthicsAction implements Action {
    PARTICIPANTS_LISTED,
    PARTICIPANT_READ,
    EXCEPTIONS_READ
}
