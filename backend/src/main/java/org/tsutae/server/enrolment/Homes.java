package org.tsutae.server.enrolment;

import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.partner.Partners;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.site.Sites;
import org.tsutae.server.study.Approval;
import org.tsutae.server.study.Study;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyTerms;
import org.tsutae.sync.Sync;

/** Puts together what a paired device is told about its patient. */
@Service
@Transactional
public class Homes {
    private final Patients patients;
    private final Partners partners;
    private final Standings standings;
    private final Sites sites;
    private final Clock clock;

    Homes(Patients patients, Partners partners, Standings standings, Sites sites, Clock clock) {
        this.patients = patients;
        this.partners = partners;
        this.standings = standings;
        this.sites = sites;
        this.clock = clock;
    }

    public Home of(UUID patientId) {
        return of(patientId, false);
    }

    public Home of(UUID patientId, boolean rotateToken) {
        Patient patient = patients.ofDevice(patientId);
        Standing standing = standings.of(patientId);
        Instant now = clock.instant();
        return new Home(
                Sync.VERSION,
                patientId,
                patient.name(),
                patient.language(),
                sites.nameOf(patient.siteId()),
                now,
                partners.current(patient).stream()
                        .map(partner -> new Partner(partner.id(), partner.name()))
                        .toList(),
                standing.care(),
                standing.studies().stream()
                        .filter(each -> !each.enrolments().isEmpty())
                        .map(each -> terms(each, patient.siteId(), now))
                        .toList(),
                rotateToken,
                null,
                null);
    }

    private static StudyTerms terms(Participation participation, UUID siteId, Instant now) {
        Study study = participation.study();
        return new StudyTerms(
                study.id(),
                study.title(),
                study.protocolInForce().orElseThrow().protocol(),
                participation.consent(),
                study.approvalAt(siteId, now).map(Approval::end).orElse(Instant.EPOCH),
                participation.obstacle(now).orElse(null));
    }
}
