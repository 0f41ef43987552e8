package org.tsutae.server.patient;

import java.time.Clock;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.server.text.Texts;

/** Which site holds a record, and whether it is open, closed or erased. None of this stops a home's uploads or its bedside. */
@Service
@Transactional
public class Custody {
    private final Patients patients;
    private final Accounts accounts;
    private final ApplicationEventPublisher events;
    private final Audit audit;
    private final Clock clock;

    Custody(Patients patients, Accounts accounts, ApplicationEventPublisher events, Audit audit, Clock clock) {
        this.patients = patients;
        this.accounts = accounts;
        this.events = events;
        this.audit = audit;
        this.clock = clock;
    }

    void transfer(Viewer viewer, UUID patientId, UUID siteId, String reason) {
        Patient patient = patients.forChange(viewer, patientId).requireOpen();
        InvalidInput.unless(!siteId.equals(patient.siteId) && accounts.cliniciansAt(siteId) > 0, "transfer-site");
        audit.record(Act.by(viewer, PatientAction.PATIENT_TRANSFERRED)
                .ofPatient(patientId)
                .changed("site", patient.siteId, siteId)
                .because(Texts.require(reason)));
        patient.siteId = siteId;
        accounts.voidLinksOfPartnersOf(viewer, patientId);
        events.publishEvent(new PatientTransferred(viewer, patient));
    }

    void close(Viewer viewer, UUID patientId, Patient.Closure why) {
        Patient patient = patients.forChange(viewer, patientId).requireOpen();
        patient.closedAt = clock.instant();
        patient.closure = why;
        audit.record(
                Act.by(viewer, PatientAction.RECORD_CLOSED).ofPatient(patientId).changedPersonal("closure", null, why));
        events.publishEvent(new RecordClosed(viewer, patientId));
    }

    void reopen(Viewer viewer, UUID patientId) {
        Patient patient = patients.forChange(viewer, patientId);
        InvalidInput.unless(patient.closure != null && !patient.erased, "record-not-closed");
        audit.record(Act.by(viewer, PatientAction.RECORD_REOPENED)
                .ofPatient(patientId)
                .changedPersonal("closure", patient.closure, null));
        patient.closedAt = null;
        patient.closure = null;
    }

    /** The caller has made sure that it was asked for. */
    public void erase(Viewer viewer, UUID patientId) {
        Patient patient = patients.forChange(viewer, patientId);
        InvalidInput.unless(patient.closure != null && !patient.erased, "record-not-closed");
        patient.name = Names.ERASED;
        patient.birthDate = null;
        patient.diagnosis = "";
        patient.stage = null;
        patient.medication = "";
        patient.erased = true;
        accounts.forgetPartnersOf(viewer, patientId);
        events.publishEvent(new RecordErased(patientId));
        audit.record(Act.by(viewer, PatientAction.RECORD_ERASED).ofPatient(patientId));
        audit.eraseDetails(viewer, patientId);
    }
}
