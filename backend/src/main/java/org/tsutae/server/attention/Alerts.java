package org.tsutae.server.attention;

import java.sql.Timestamp;
import java.time.Clock;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BinaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;

/** The alerts that stand. */
@Service
@Transactional
public class Alerts {
    private final Patients patients;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Alerts(Patients patients, JdbcClient database, Audit audit, Clock clock) {
        this.patients = patients;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Of a clinician's patients, the most pressing reason of each that has one which nobody has acknowledged. */
    public Map<UUID, Reason> waitingFor(Viewer viewer) {
        Map<UUID, Reason> worst = new HashMap<>();
        database.sql(
                        "select distinct patient_id, reason from alert join patient p on p.id = patient_id where site_id = any (?) and acknowledged_at is null")
                .param(viewer.siteIds().toArray(UUID[]::new))
                .query(row -> {
                    worst.merge(
                            row.getObject(1, UUID.class),
                            Reason.valueOf(row.getString(2)),
                            BinaryOperator.minBy(Comparator.naturalOrder()));
                });
        return worst;
    }

    /** Those that wait come first, and among them the most pressing. */
    public List<Alert> of(Collection<Patient> whose) {
        return database
                .sql("""
                select a.id, a.patient_id, reason, cause, session_id, source_kind, detail, authorship, count, total, at, raised_at,
                       account.name as acknowledged_by, acknowledged_at
                from alert a left join account on account.id = a.acknowledged_by
                where a.patient_id = any (?) order by at desc""")
                .param(whose.stream().map(Patient::id).toArray(UUID[]::new))
                .query(Rows.as(Alert.class))
                .list()
                .stream()
                .sorted(Comparator.comparing((Alert alert) -> alert.acknowledgedAt() != null)
                        .thenComparing(Alert::reason))
                .toList();
    }

    /** The first to acknowledge it stays on record. */
    void acknowledge(Viewer viewer, UUID patientId, UUID alertId) {
        if (of(List.of(patients.forChange(viewer, patientId))).stream()
                .noneMatch(alert -> alert.id().equals(alertId))) {
            throw new Absent();
        }
        database.sql(
                        "update alert set acknowledged_by = ?, acknowledged_at = ? where id = ? and acknowledged_at is null")
                .params(viewer.accountId(), Timestamp.from(clock.instant()), alertId)
                .update();
        audit.record(Act.by(viewer, AlertAction.ALERT_ACKNOWLEDGED)
                .ofPatient(patientId)
                .on(alertId));
    }

    /** Leaves exactly these standing. One that goes on holding keeps its acknowledgement. */
    void settle(UUID patientId, List<Alert> before, List<Concern> concerns) {
        for (Alert alert : before) {
            if (concerns.stream().noneMatch(concern -> alert.isAbout(concern.reason(), concern.cause()))) {
                database.sql("delete from alert where id = ?").param(alert.id()).update();
                audit.record(Act.by(Actor.SYSTEM, AlertAction.ALERT_CLEARED)
                        .ofPatient(patientId)
                        .on(alert.id()));
            }
        }
        concerns.forEach(concern -> raise(patientId, concern));
    }

    private void raise(UUID patientId, Concern concern) {
        UUID id = UUID.randomUUID();
        UUID standing = database.sql("""
                insert into alert values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (patient_id, reason, cause) do update
                set (session_id, source_kind, detail, count, total, at)
                  = (excluded.session_id, excluded.source_kind, excluded.detail, excluded.count, excluded.total, excluded.at)
                returning id""")
                .params(id, patientId, concern.reason().name(), concern.cause())
                .param(concern.sessionId())
                .param(Objects.toString(concern.sourceKind(), null))
                .param(concern.detail())
                .param(Objects.toString(concern.authorship(), null))
                .params(concern.count(), concern.total())
                .param(concern.at() == null ? null : Timestamp.from(concern.at()))
                .param(Timestamp.from(clock.instant()))
                .query(UUID.class)
                .single();
        if (standing.equals(id)) {
            audit.record(Act.by(Actor.SYSTEM, AlertAction.ALERT_RAISED)
                    .ofPatient(patientId)
                    .on(id)
                    .changedPersonal("reason", null, concern.reason()));
        }
    }
}
