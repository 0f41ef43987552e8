package org.tsutae.server.importing;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.session.ImportedSessions;

/** A clinician's imports, within their scope. */
@Service
@Transactional
public class Imports {
    private final JobRepository jobs;
    private final Staging staging;
    private final ImportedSessions sessions;
    private final Patients patients;
    private final Standings standings;
    private final Audit audit;
    private final Clock clock;

    Imports(
            JobRepository jobs,
            Staging staging,
            ImportedSessions sessions,
            Patients patients,
            Standings standings,
            Audit audit,
            Clock clock) {
        this.jobs = jobs;
        this.staging = staging;
        this.sessions = sessions;
        this.patients = patients;
        this.standings = standings;
        this.audit = audit;
        this.clock = clock;
    }

    /**
     * For the patient's page.
     *
     * @param bar why no file can be imported just now
     * @param unfinished under way or lately failed, newest first
     */
    public record Overview(@Nullable Fault bar, int maxBytes, List<ImportStatus> unfinished) {}

    /** For a patient whose reading the caller has put on the audit trail. */
    public Overview of(Patient patient) {
        Standing standing = standings.of(patient.id());
        return new Overview(
                Fault.barring(patient, standing).orElse(null),
                Uploads.MAX_BYTES,
                jobs.ofPatient(patient.id()).stream()
                        .map(job -> ImportStatus.of(job, standing))
                        .toList());
    }

    /** For an erasure, whose caller has the patient's turn. Whoever works on one of them stops at their next step. */
    public void erase(Patient patient) {
        jobs.ofPatient(patient.id()).forEach(staging::discard);
    }

    void requireOpenTo(Viewer viewer, UUID patientId, Upload upload) {
        Fault.barring(patients.forChange(viewer, patientId), standings.of(patientId))
                .ifPresent(fault -> {
                    throw fault.told("");
                });
        upload.requirePossible(clock);
    }

    /** Empty if that file is in the record already, or is stored and on its way there. */
    Optional<Job> begin(Viewer viewer, UUID patientId, Upload upload, long bytes, Sha256 file) {
        requireOpenTo(viewer, patientId, upload);
        UUID id = Job.idOf(patientId, file);
        boolean imported = sessions.exists(id);
        if (imported && sessions.patientOf(viewer, id).isEmpty()) {
            throw Fault.NOT_COVERED.told("");
        }
        boolean repeated = imported
                || jobs.find(id)
                        .filter(job -> job.fault() == null && job.pieces() != null)
                        .isPresent();
        audit.record(Act.by(viewer, repeated ? ImportAction.IMPORT_REPEATED : ImportAction.IMPORT_UPLOADED)
                .ofPatient(patientId)
                .on(id)
                .with("bytes", bytes));
        return repeated
                ? Optional.empty()
                : Optional.of(jobs.open(patientId, viewer.accountId(), clock.instant(), upload, bytes, file));
    }

    /** A caller who gives out more than its state and percentage puts that on the audit trail. */
    ImportStatus status(Viewer viewer, UUID id) {
        viewer.require(Role.CLINICIAN);
        // In this order, since the job goes as the session comes.
        Optional<Job> job = jobs.find(id);
        if (job.isEmpty()) {
            return ImportStatus.done(id, sessions.patientOf(viewer, id).orElseThrow(Absent::new));
        }
        Patient patient = patients.get(viewer, job.get().patientId());
        return ImportStatus.of(job.get(), standings.of(patient.id()));
    }
}
