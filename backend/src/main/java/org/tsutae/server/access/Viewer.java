package org.tsutae.server.access;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The account behind a request, read afresh each time. A controller gets it by naming it as a parameter.
 *
 * @param patientId a partner's
 */
public record Viewer(
        UUID accountId,
        String name,
        Role role,
        Set<UUID> siteIds,
        Set<UUID> studyIds,
        @Nullable UUID patientId) {
    /** Whatever is stored, a scope counts only for the roles that it belongs to. */
    public Viewer {
        siteIds = role == Role.CLINICIAN ? Set.copyOf(siteIds) : Set.of();
        studyIds = role == Role.RESEARCHER || role == Role.AUDITOR ? Set.copyOf(studyIds) : Set.of();
        patientId = role == Role.PARTNER ? patientId : null;
    }

    public boolean is(Role wanted) {
        return role == wanted;
    }

    public void require(Role... allowed) {
        if (!List.of(allowed).contains(role)) {
            throw new Absent();
        }
    }

    /** To a researcher or auditor of that study; absent to all others. */
    public void requireStudy(UUID studyId) {
        if (!studyIds.contains(studyId)) {
            throw new Absent();
        }
    }
}
