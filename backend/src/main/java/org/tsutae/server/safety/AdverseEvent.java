package org.tsutae.server.safety;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** Something that went badly for a participant. It is never edited: a correction is a follow-up. */
public record AdverseEvent(
        UUID id,
        UUID studyId,
        UUID patientId,
        String studyTitle,
        String pseudonym,
        LocalDate occurredOn,
        Severity severity,
        Relation relation,
        String description,
        String reporter,
        Instant reportedAt) {
    public enum Severity {
        MILD,
        MODERATE,
        SEVERE,
        SERIOUS
    }

    /** To taking part. */
    public enum Relation {
        UNRELATED,
        POSSIBLE,
        PROBABLE,
        UNKNOWN
    }

    record FollowUp(UUID eventId, String author, Instant writtenAt, String text, boolean closes) {}

    record Case(AdverseEvent event, List<FollowUp> followUps) {
        /** A later follow-up opens it again. */
        public boolean isOpen() {
            return followUps.isEmpty() || !followUps.get(followUps.size() - 1).closes();
        }
    }
}
