package org.tsutae.server.patient;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.server.text.Texts;

/** What clinicians write about a patient. Partners do not see it. */
@Service
@Transactional
public class ClinicalRecords {
    private static final int BEST_SCORE = 48;

    private final Patients patients;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    ClinicalRecords(Patients patients, JdbcClient database, Audit audit, Clock clock) {
        this.patients = patients;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public record Details(
            String name,
            String language,
            @Nullable LocalDate birthDate,
            String diagnosis,
            Patient.@Nullable Stage stage,
            String medication) {}

    /** An ALSFRS-R total. */
    public record Score(LocalDate assessedOn, int total) {}

    public record Note(UUID authorId, Instant writtenAt, String text) {}

    public void change(Viewer viewer, UUID patientId, Details typed) {
        Patient patient = patients.forChange(viewer, patientId).requireOpen();
        String name = Names.require(typed.name());
        String diagnosis = Texts.optional(typed.diagnosis());
        String medication = Texts.optional(typed.medication());
        audit.record(Act.by(viewer, PatientAction.PATIENT_CHANGED)
                .ofPatient(patientId)
                .changedPersonal("name", patient.name, name)
                .changedPersonal("language", patient.language, typed.language())
                .changedPersonal("birthDate", patient.birthDate, typed.birthDate())
                .changedPersonal("diagnosis", patient.diagnosis, diagnosis)
                .changedPersonal("stage", patient.stage, typed.stage())
                .changedPersonal("medication", patient.medication, medication));
        patient.name = name;
        patient.language = Patients.requireLanguage(typed.language());
        patient.birthDate = typed.birthDate() == null ? null : Dates.notAhead(typed.birthDate(), clock);
        patient.diagnosis = diagnosis;
        patient.stage = typed.stage();
        patient.medication = medication;
    }

    /** A second score for one day corrects the first, and an absent one strikes it out. */
    public void score(Viewer viewer, UUID patientId, LocalDate day, @Nullable Integer total) {
        patients.forChange(viewer, patientId).requireOpen();
        InvalidInput.unless(total == null || (total >= 0 && total <= BEST_SCORE), "score");
        Optional<Integer> before = database.sql(
                        "delete from alsfrs_score where patient_id = ? and assessed_on = ? returning total")
                .params(patientId, Dates.notAhead(day, clock))
                .query(Integer.class)
                .optional();
        if (total != null) {
            database.sql("insert into alsfrs_score values (?, ?, ?)")
                    .params(patientId, day, total)
                    .update();
        }
        audit.record(Act.by(viewer, PatientAction.SCORE_RECORDED)
                .ofPatient(patientId)
                .changedPersonal("ALSFRS-R " + day, before.orElse(null), total));
    }

    public void note(Viewer viewer, UUID patientId, String text) {
        patients.forChange(viewer, patientId).requireOpen();
        UUID id = UUID.randomUUID();
        database.sql("insert into patient_note values (?, ?, ?, ?, ?)")
                .params(id, patientId, viewer.accountId(), Timestamp.from(clock.instant()), Texts.require(text))
                .update();
        audit.record(
                Act.by(viewer, PatientAction.NOTE_ADDED).ofPatient(patientId).on(id));
    }

    public List<Score> scoresOf(Patient patient) {
        return database.sql("select * from alsfrs_score where patient_id = ? order by assessed_on")
                .param(patient.id())
                .query(Rows.as(Score.class))
                .list();
    }

    public List<Note> notesOf(Patient patient) {
        return database.sql("select * from patient_note where patient_id = ? order by written_at desc")
                .param(patient.id())
                .query(Rows.as(Note.class))
                .list();
    }

    @EventListener
    void erase(RecordErased erased) {
        database.sql("delete from alsfrs_score where patient_id = ?")
                .param(erased.patientId())
                .update();
        database.sql("delete from patient_note where patient_id = ?")
                .param(erased.patientId())
                .update();
    }
}
