package org.tsutae.server.partner;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.patient.PatientAction;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Texts;

/** Records and revokes legal authority. */
@Service
@Transactional
public class Representatives {
    private final Patients patients;
    private final Partners partners;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Representatives(Patients patients, Partners partners, JdbcClient database, Audit audit, Clock clock) {
        this.patients = patients;
        this.partners = partners;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Past and future ones too. */
    public List<LegalAuthority> of(UUID patientId) {
        return database.sql("""
                select a.*, p.name as partner_name from legal_authority a join partner p on p.id = a.partner_id
                where p.patient_id = ? order by a.valid_from, a.id""")
                .param(patientId)
                .query(Rows.as(LegalAuthority.class))
                .list();
    }

    public UUID record(
            Viewer viewer,
            UUID patientId,
            UUID partnerId,
            String typedBasis,
            LocalDate from,
            @Nullable LocalDate until) {
        partners.requireCurrent(patients.forChange(viewer, patientId), partnerId);
        String basis = Texts.require(typedBasis);
        InvalidInput.unless(until == null || !Dates.plausible(until).isBefore(from), "date-order");
        UUID id = UUID.randomUUID();
        database.sql("insert into legal_authority values (?, ?, ?, ?, ?)")
                .params(id, partnerId, basis, Dates.plausible(from))
                .param(until)
                .update();
        audit.record(Act.by(viewer, PatientAction.AUTHORITY_RECORDED)
                .ofPatient(patientId)
                .on(id)
                .with("partner", partnerId)
                .with("from", from)
                .with("until", until)
                .changedPersonal("basis", null, basis));
        return id;
    }

    void revoke(Viewer viewer, UUID patientId, UUID authorityId) {
        patients.forChange(viewer, patientId);
        if (of(patientId).stream().noneMatch(authority -> authority.id().equals(authorityId))) {
            throw new Absent();
        }
        database.sql("update legal_authority set revoked_at = ? where id = ? and revoked_at is null")
                .params(Timestamp.from(clock.instant()), authorityId)
                .update();
        audit.record(Act.by(viewer, PatientAction.AUTHORITY_REVOKED)
                .ofPatient(patientId)
                .on(authorityId));
    }
}
