package org.tsutae.sync;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;

/**
 * A study that the patient is or was enrolled in.
 *
 * @param approvedUntil when the site's ethics approval runs out, which an offline home must notice by itself
 * @param obstacle why no study session may start; absent if one may
 */
public record StudyTerms(
        UUID studyId,
        String title,
        StudyProtocol protocol,
        Consent consent,
        Instant approvedUntil,
        @Nullable Obstacle obstacle) {
    public enum Obstacle {
        NOT_ENROLLED,
        NO_CONSENT,
        NO_APPROVAL,
        SUSPENDED,
        CLOSED
    }
}
