package org.tsutae.sync;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.sessionlog.Partner;

/**
 * What the server tells an agent about its patient.
 *
 * @param issuedAt by the server's clock
 * @param partners those whom the clinic knows
 * @param care the consent to share sessions with the clinic
 * @param rotateToken the clinic asks for a {@link Rotation}
 * @param models absent at pairing, like {@code intake}
 */
public record Home(
        int version,
        UUID patientId,
        String patientName,
        String language,
        String siteName,
        Instant issuedAt,
        List<Partner> partners,
        Consent care,
        List<StudyTerms> studies,
        boolean rotateToken,
        @Nullable ModelChoices models,
        @Nullable Intake intake) {

    public Home with(ModelChoices choices, Intake wanted) {
        return new Home(
                version,
                patientId,
                patientName,
                language,
                siteName,
                issuedAt,
                partners,
                care,
                studies,
                rotateToken,
                choices,
                wanted);
    }

    /** What a home that last heard {@code known} should keep to. A restored server may have lost a withdrawal. */
    public Home after(Home known) {
        return wanted().resend() == null
                ? this
                : new Home(
                        version,
                        patientId,
                        patientName,
                        language,
                        siteName,
                        issuedAt,
                        partners,
                        care.withWithdrawalsOf(known.care),
                        studies.stream()
                                .map(terms -> known.study(terms.studyId())
                                        .map(terms::withWithdrawalsOf)
                                        .orElse(terms))
                                .toList(),
                        rotateToken,
                        models,
                        intake);
    }

    public Intake wanted() {
        return intake == null ? Intake.PLAIN : intake;
    }

    public ModelChoices choices() {
        return models == null ? ModelChoices.NONE : models;
    }

    public Optional<StudyTerms> study(UUID studyId) {
        return studies.stream().filter(study -> study.studyId().equals(studyId)).findFirst();
    }
}
