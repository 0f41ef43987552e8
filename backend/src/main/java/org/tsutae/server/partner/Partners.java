package org.tsutae.server.partner;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.account.Invitations;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.PatientAction;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.patient.RecordErased;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** A patient's partners. One who is ended loses the server at once, and stays on record. */
@Service
@Transactional
public class Partners {
    private static final int MOST = 50;

    private final Patients patients;
    private final Accounts accounts;
    private final Invitations invitations;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Partners(
            Patients patients,
            Accounts accounts,
            Invitations invitations,
            JdbcClient database,
            Audit audit,
            Clock clock) {
        this.patients = patients;
        this.accounts = accounts;
        this.invitations = invitations;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public record Listed(
            UUID id,
            String name,
            String relationship,
            @Nullable Instant endedAt) {}

    public List<Listed> of(Patient patient) {
        return database.sql("select * from partner where patient_id = ? order by ended_at desc, added_at, id")
                .param(patient.id())
                .query(Rows.as(Listed.class))
                .list();
    }

    public List<Listed> current(Patient patient) {
        return of(patient).stream().filter(partner -> partner.endedAt() == null).toList();
    }

    public UUID add(Viewer viewer, UUID patientId, String typedName, String typedRelationship) {
        List<Listed> others = current(patients.forChange(viewer, patientId).requireOpen());
        String name = Names.require(typedName);
        String relationship = Names.optional(typedRelationship);
        InvalidInput.unless(others.size() < MOST, "partners-many", MOST);
        InvalidInput.unless(others.stream().noneMatch(other -> other.name().equalsIgnoreCase(name)), "partner-taken");
        UUID id = UUID.randomUUID();
        database.sql("insert into partner values (?, ?, ?, ?, ?)")
                .params(id, patientId, name, relationship, Timestamp.from(clock.instant()))
                .update();
        audit.record(Act.by(viewer, PatientAction.PARTNER_ADDED)
                .ofPatient(patientId)
                .on(id)
                .changedPersonal("name", null, name)
                .changedPersonal("relationship", null, relationship));
        return id;
    }

    public Invitations.Issued invite(Viewer viewer, UUID patientId, UUID partnerId) {
        requireCurrent(patients.forChange(viewer, patientId), partnerId);
        return invitations.invitePartner(viewer, patientId, partnerId);
    }

    void end(Viewer viewer, UUID patientId, UUID partnerId) {
        requireCurrent(patients.forChange(viewer, patientId), partnerId);
        endNow(partnerId);
        accounts.endPartner(viewer, partnerId);
        audit.record(
                Act.by(viewer, PatientAction.PARTNER_ENDED).ofPatient(patientId).on(partnerId));
    }

    void requireCurrent(Patient patient, UUID partnerId) {
        if (current(patient).stream().noneMatch(partner -> partner.id().equals(partnerId))) {
            throw new Absent();
        }
    }

    @EventListener
    void erase(RecordErased erased) {
        database.sql("update partner set name = ?, relationship = '' where patient_id = ? returning id")
                .params(Names.ERASED, erased.patientId())
                .query((row, number) -> row.getObject("id", UUID.class))
                .list()
                .forEach(this::endNow);
    }

    private void endNow(UUID partnerId) {
        Timestamp now = Timestamp.from(clock.instant());
        database.sql("update partner set ended_at = ? where id = ? and ended_at is null")
                .params(now, partnerId)
                .update();
        database.sql("update legal_authority set revoked_at = ? where partner_id = ? and revoked_at is null")
                .params(now, partnerId)
                .update();
    }
}
