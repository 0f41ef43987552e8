package org.tsutae.server.site;

import org.tsutae.server.audit.Action;

enum SiteAction implements Action {
    SITE_ADDED,
    SITE_RENAMED
}
