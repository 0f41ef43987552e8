package org.tsutae.server.enrolment;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An unbroken time in a study at one site. */
public record Enrolment(
        UUID studyId,
        UUID patientId,
        UUID siteId,
        Instant beganAt,
        @Nullable Instant endedAt) {
    boolean holdsAt(Instant at) {
        return !at.isBefore(beganAt) && (endedAt == null || at.isBefore(endedAt));
    }
}
