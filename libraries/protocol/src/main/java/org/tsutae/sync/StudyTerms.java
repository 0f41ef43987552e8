package org.tsutae.sync;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;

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
    StudyTerms withWithdrawalsOf(StudyTerms known) {
        Consent narrowed = consent.withWithdrawalsOf(known.consent);
        boolean left = obstacle == null && !narrowed.stands(ConsentModule.STUDY_PARTICIPATION);
        return new StudyTerms(studyId, title, protocol, narrowed, approvedUntil, left ? Obstacle.NO_CONSENT : obstacle);
    }

    public enum Obstacle {
        NOT_ENROLLED,
        NO_CONSENT,
        NO_APPROVAL,
        SUSPENDED,
        CLOSED
    }
}
