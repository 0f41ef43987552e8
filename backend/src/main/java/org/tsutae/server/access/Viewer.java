package org.tsutae.server.access;

import java.util.Set;
import java.util.UUID;

/** The account behind a request, read afresh each time. A controller gets it by naming it as a parameter. */
public record Viewer(UUID accountId, String name, Role role, Set<UUID> siteIds) {

    /** The sites whose patients this account may see and care for: the one rule behind every page and API route. */
    public Set<UUID> patientSites() {
        return switch (role) {
            case CLINICIAN -> siteIds;
            case ADMIN -> Set.of();
        };
    }

    public boolean administers() {
        return role == Role.ADMIN;
    }

    public void requireAdministrator() {
        if (!administers()) {
            throw new Absent();
        }
    }
}
