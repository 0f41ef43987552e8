package org.tsutae.server.importing;

import org.tsutae.server.audit.Action;

enum ImportAction implements Action {
    IMPORT_UPLOADED,
    IMPORT_REPEATED,
    IMPORT_FINISHED,
    IMPORT_FAILED,
    IMPORT_READ
}
