package org.tsutae.server.enrolment;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.UUID;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.PatientTransferred;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.patient.RecordClosed;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Texts;

/** Enrols patients, never without the site's approval and their own consent. */
@Service
@Transactional
public class Enrolments {
    private final Patients patients;
    private final Standings standings;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Enrolments(Patients patients, Standings standings, JdbcClient database, Audit audit, Clock clock) {
        this.patients = patients;
        this.standings = standings;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public void enrol(Viewer viewer, UUID patientId, UUID studyId) {
        Patient patient = patients.forChange(viewer, patientId).requireOpen();
        Participation participation = standings
                .of(patientId)
                .in(studyId)
                .filter(Participation::consents)
                .orElseThrow(() -> new InvalidInput("study.NO_CONSENT"));
        Instant now = clock.instant();
        participation.study().requireRunningAt(patient.siteId(), now);
        InvalidInput.unless(participation.current().isEmpty(), "enrolled");
        begin(viewer, patient, studyId, now);
    }

    void end(Viewer viewer, UUID patientId, UUID studyId, String reason) {
        patients.forChange(viewer, patientId);
        Enrolment enrolment = standings
                .of(patientId)
                .in(studyId)
                .flatMap(Participation::current)
                .orElseThrow(() -> new InvalidInput("study.NOT_ENROLLED"));
        audit.record(finish(viewer, enrolment, clock.instant()).because(Texts.require(reason)));
    }

    /** An enrolment follows the patient only to a site where it could begin anew. */
    @EventListener
    void follow(PatientTransferred transfer) {
        Patient patient = transfer.patient();
        Instant now = clock.instant();
        for (Participation participation : standings.of(patient.id()).studies()) {
            participation.current().ifPresent(enrolment -> {
                audit.record(finish(transfer.by(), enrolment, now).with("cause", "TRANSFER"));
                if (participation.consents()
                        && participation
                                .study()
                                .obstacleAt(patient.siteId(), now)
                                .isEmpty()) {
                    begin(transfer.by(), patient, enrolment.studyId(), now);
                }
            });
        }
    }

    @EventListener
    void endAll(RecordClosed closed) {
        standings.of(closed.patientId()).studies().stream()
                .flatMap(each -> each.current().stream())
                .forEach(enrolment -> audit.record(
                        finish(closed.by(), enrolment, clock.instant()).with("cause", "RECORD_CLOSED")));
    }

    private void begin(Viewer viewer, Patient patient, UUID studyId, Instant now) {
        database.sql("insert into enrolment values (?, ?, ?, ?)")
                .params(studyId, patient.id(), patient.siteId(), Timestamp.from(now))
                .update();
        audit.record(Act.by(viewer, EnrolmentAction.ENROLLED)
                .ofPatient(patient.id())
                .inStudy(studyId)
                .with("site", patient.siteId()));
    }

    private Act finish(Viewer viewer, Enrolment enrolment, Instant now) {
        database.sql("update enrolment set ended_at = ? where study_id = ? and patient_id = ? and ended_at is null")
                .params(Timestamp.from(now), enrolment.studyId(), enrolment.patientId())
                .update();
        return Act.by(viewer, EnrolmentAction.ENROLMENT_ENDED)
                .ofPatient(enrolment.patientId())
                .inStudy(enrolment.studyId());
    }
}
