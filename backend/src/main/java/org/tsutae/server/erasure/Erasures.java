package org.tsutae.server.erasure;

import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Action;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.consent.Ledger;
import org.tsutae.server.consent.Withdrawals;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.importing.Imports;
import org.tsutae.server.patient.Custody;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.session.SessionEraser;
import org.tsutae.server.text.InvalidInput;

/** What a withdrawal asked to erase is hidden at once. A clinician then deletes it here, with their password. */
@Service
@Transactional
class Erasures {
    private enum ErasureAction implements Action {
        DATA_ERASED
    }

    private final Patients patients;
    private final Standings standings;
    private final SessionEraser sessions;
    private final Imports imports;
    private final Withdrawals withdrawals;
    private final Custody custody;
    private final Accounts accounts;
    private final Audit audit;

    Erasures(
            Patients patients,
            Standings standings,
            SessionEraser sessions,
            Imports imports,
            Withdrawals withdrawals,
            Custody custody,
            Accounts accounts,
            Audit audit) {
        this.patients = patients;
        this.standings = standings;
        this.sessions = sessions;
        this.imports = imports;
        this.withdrawals = withdrawals;
        this.custody = custody;
        this.accounts = accounts;
        this.audit = audit;
    }

    void eraseData(Viewer viewer, UUID patientId, String password) {
        Patient patient = patients.forChange(viewer, patientId);
        Standing standing = standings.of(patientId);
        InvalidInput.unless(standing.awaitsErasure(), "no-erasure");
        accounts.confirmPassword(viewer, password);
        if (standing.careLedger().awaitsErasure()) {
            imports.erase(patient);
        }
        for (Ledger ledger : standing.ledgers()) {
            if (ledger.awaitsErasure()) {
                // The care form speaks of all sessions, and a study's only of its own.
                SessionEraser.Erased erased = sessions.erase(
                        patient,
                        standing,
                        study -> ledger.studyId() == null || study.equals(Optional.of(ledger.studyId())));
                withdrawals.markErased(ledger);
                audit.record(Act.by(viewer, ErasureAction.DATA_ERASED)
                        .ofPatient(patientId)
                        .inStudy(ledger.studyId())
                        .with("entries", erased.entries())
                        .with("blobs", erased.blobs()));
            }
        }
    }

    void eraseRecord(Viewer viewer, UUID patientId, String password) {
        patients.forChange(viewer, patientId);
        InvalidInput.unless(standings.of(patientId).allowsErasingTheRecord(), "record-still-shared");
        accounts.confirmPassword(viewer, password);
        custody.erase(viewer, patientId);
    }
}
