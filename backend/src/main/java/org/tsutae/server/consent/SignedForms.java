package org.tsutae.server.consent;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.partner.LegalAuthority;
import org.tsutae.server.partner.Representatives;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.text.Texts;

/** Opens a signed form, which names people: to the patient's clinicians and partners, and to the study's auditor who gives a reason. */
@Service
@Transactional
class SignedForms {
    private final Patients patients;
    private final Ledgers ledgers;
    private final Forms forms;
    private final Representatives representatives;
    private final Accounts accounts;
    private final JdbcClient database;
    private final Audit audit;

    SignedForms(
            Patients patients,
            Ledgers ledgers,
            Forms forms,
            Representatives representatives,
            Accounts accounts,
            JdbcClient database,
            Audit audit) {
        this.patients = patients;
        this.ledgers = ledgers;
        this.forms = forms;
        this.representatives = representatives;
        this.accounts = accounts;
        this.database = database;
        this.audit = audit;
    }

    /** Its {@code clinician} is the one who attested it, if one did. */
    record Copy(
            String patientName,
            Signature signature,
            Form form,
            @Nullable LegalAuthority authority,
            @Nullable String clinician,
            List<Withdrawal> withdrawals) {}

    Copy open(Viewer viewer, UUID id, String reason) {
        Signature signature = admit(viewer, id, ConsentAction.SIGNED_FORM_OPENED, reason);
        Form form = forms.byId(signature.formId());
        return new Copy(
                patients.ofDevice(signature.patientId()).name(),
                signature,
                form,
                representatives.of(signature.patientId()).stream()
                        .filter(authority -> authority.id().equals(signature.authorityId()))
                        .findFirst()
                        .orElse(null),
                accounts.namesOf(List.of(signature.enteredBy())).get(signature.enteredBy()),
                ledgers.of(signature.patientId(), form.studyId()).withdrawals().stream()
                        .filter(withdrawal -> withdrawal.signatureId().equals(id))
                        .toList());
    }

    Scan scan(Viewer viewer, UUID id, String reason) {
        admit(viewer, id, ConsentAction.SCAN_OPENED, reason);
        return database.sql("select kind, content from signature_scan where signature_id = ?")
                .param(id)
                .query(Rows.as(Scan.class))
                .optional()
                .orElseThrow(Absent::new);
    }

    /** Where an auditor is asked for the reason. */
    void requireOverseen(Viewer viewer, UUID id) {
        UUID studyId = forms.byId(ledgers.signature(id).formId()).studyId();
        viewer.require(Role.AUDITOR);
        viewer.requireStudy(Optional.ofNullable(studyId).orElseThrow(Absent::new));
    }

    private Signature admit(Viewer viewer, UUID id, ConsentAction action, String reason) {
        Signature signature = ledgers.signature(id);
        Act act = Act.by(viewer, action)
                .ofPatient(signature.patientId())
                .inStudy(forms.byId(signature.formId()).studyId())
                .on(id);
        if (viewer.is(Role.AUDITOR)) {
            requireOverseen(viewer, id);
            act.because(Texts.require(reason));
        } else {
            patients.get(viewer, signature.patientId());
        }
        audit.record(act);
        return signature;
    }
}
