package org.tsutae.server.enrolment;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Recorded;
import org.tsutae.server.consent.Ledger;
import org.tsutae.server.study.Participant;
import org.tsutae.server.study.Study;
import org.tsutae.sync.StudyTerms;

/** One participant in one study, over all time. Enrolments run oldest first. */
public record Participation(
        Participant participant, Study study, Ledger ledger, Consent consent, List<Enrolment> enrolments) {
    public Optional<Enrolment> current() {
        return enrolments.stream()
                .filter(enrolment -> enrolment.endedAt() == null)
                .findFirst();
    }

    public boolean consents() {
        return consent.stands(ConsentModule.STUDY_PARTICIPATION);
    }

    /** Why no study session may start now. */
    public Optional<StudyTerms.Obstacle> obstacle(Instant now) {
        if (!consents()) {
            return Optional.of(StudyTerms.Obstacle.NO_CONSENT);
        }
        return current()
                .map(enrolment -> study.obstacleAt(enrolment.siteId(), now))
                .orElse(Optional.of(StudyTerms.Obstacle.NOT_ENROLLED));
    }

    /** Researchers know only of those who were enrolled, and have not asked for erasure. */
    boolean isKnownToResearch() {
        return !enrolments.isEmpty()
                && spans().anyMatch(span -> span.end() == null || span.end().why() != Consent.Ending.ERASURE);
    }

    public Coverage forResearch(Recorded session) {
        return breaches(session).isEmpty() ? Coverage.forResearch(consent, session) : Coverage.NOTHING;
    }

    /** Every moment that {@link #forResearch} holds a session's times against. Between two of them, all times fare alike. */
    public Stream<Instant> turningPoints() {
        return Stream.of(
                        consent.spans().stream()
                                .flatMap(span -> Stream.of(
                                        span.from(),
                                        span.end() == null ? null : span.end().at())),
                        enrolments.stream().flatMap(each -> Stream.of(each.beganAt(), each.endedAt())),
                        study.approvals().stream()
                                .filter(approval -> enrolments.stream()
                                        .anyMatch(each -> each.siteId().equals(approval.siteId())))
                                .flatMap(approval -> Stream.of(approval.grantedAt(), approval.end())),
                        study.statuses().stream().map(Study.StatusChange::since))
                .flatMap(moments -> moments.flatMap(Stream::ofNullable))
                .distinct();
    }

    /** That of the enrolment which held then, or else of the latest. Empty for one who was never enrolled. */
    public Optional<UUID> siteAt(Instant at) {
        return enrolmentAt(at)
                .or(() -> enrolments.stream().reduce((earlier, later) -> later))
                .map(Enrolment::siteId);
    }

    public UUID patientId() {
        return participant.patientId();
    }

    public String pseudonym() {
        return participant.pseudonym();
    }

    public Set<Breach> breaches(Recorded session) {
        Set<Breach> breaches = EnumSet.noneOf(Breach.class);
        consentBreach(session).ifPresent(breaches::add);
        for (Instant moment : List.of(session.from(), session.until())) {
            Optional<Enrolment> enrolment = enrolmentAt(moment);
            if (enrolment.isEmpty()) {
                breaches.add(Breach.NOT_ENROLLED);
            } else if (!study.isApprovedAt(enrolment.get().siteId(), moment)) {
                breaches.add(Breach.LAPSED_APPROVAL);
            }
            if (study.statusAt(moment) != Study.Status.OPEN) {
                breaches.add(Breach.STUDY_HALTED);
            }
        }
        return breaches;
    }

    private Optional<Enrolment> enrolmentAt(Instant at) {
        for (Enrolment enrolment : enrolments) {
            if (enrolment.holdsAt(at)) {
                return Optional.of(enrolment);
            }
        }
        return Optional.empty();
    }

    private Optional<Breach> consentBreach(Recorded session) {
        if (consent.covers(ConsentModule.STUDY_PARTICIPATION, session)) {
            return Optional.empty();
        }
        Consent.End end = spans().filter(
                        span -> span.from() != null && !session.from().isBefore(span.from()))
                .reduce((earlier, later) -> later)
                .map(Consent.Span::end)
                .orElse(null);
        if (end == null || end.why() == Consent.Ending.NEW_FORM) {
            return Optional.of(Breach.NO_CONSENT);
        } else if (!session.until().isBefore(end.at())) {
            return Optional.of(Breach.AFTER_WITHDRAWAL);
        }
        // One that had arrived was in order, though erasure has since taken it from research.
        return session.arrived().isBefore(end.at()) ? Optional.empty() : Optional.of(Breach.ARRIVED_AFTER_WITHDRAWAL);
    }

    private Stream<Consent.Span> spans() {
        return consent.spans().stream().filter(span -> span.module() == ConsentModule.STUDY_PARTICIPATION);
    }
}
