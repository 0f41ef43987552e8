package org.tsutae.server.export;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Action;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.consent.Ledger;
import org.tsutae.server.consent.Ledgers;
import org.tsutae.server.database.Rows;
import org.tsutae.server.enrolment.PastExports;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.study.Participant;
import org.tsutae.server.study.Participants;

/** Who has exported whose data, and what has been withdrawn since. */
@Service
@Transactional
class Register implements PastExports {
    private static final int MOST_LISTED = 20;

    private enum ExportAction implements Action {
        EXPORT_BEGUN,
        EXPORT_FINISHED,
        EXPORTS_LISTED
    }

    private final Participants participants;
    private final Ledgers ledgers;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Register(Participants participants, Ledgers ledgers, JdbcClient database, Audit audit, Clock clock) {
        this.participants = participants;
        this.ledgers = ledgers;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** It has no {@code manifestSha256} while it runs, or if it broke off. */
    record Made(
            UUID id,
            Format format,
            @Nullable UUID studyId,
            String study,
            String madeBy,
            Instant madeAt,
            @Nullable String manifestSha256,
            int people) {}

    record Withdrawn(String pseudonym, Set<ConsentModule> modules, boolean erasure) {}

    record Listed(Made export, List<Withdrawn> withdrawn) {}

    private record Holding(UUID exportId, UUID patientId) {}

    /** Committed before the first byte leaves. */
    UUID begin(Viewer viewer, Format format, @Nullable UUID studyId, Collection<UUID> patientIds) {
        UUID id = UUID.randomUUID();
        database.sql("insert into export values (?, ?, ?, ?, ?)")
                .params(id, format.name())
                .param(studyId)
                .params(viewer.accountId(), Timestamp.from(clock.instant()))
                .update();
        database.sql("insert into export_subject select ?, unnest(?::uuid[])")
                .param(id)
                .param(patientIds.toArray(UUID[]::new))
                .update();
        audit.record(Act.by(viewer, ExportAction.EXPORT_BEGUN)
                .inStudy(studyId)
                .ofPatients(patientIds)
                .on(id)
                .with("format", format));
        return id;
    }

    void finish(Viewer viewer, UUID id, @Nullable UUID studyId, Collection<UUID> patientIds, Sha256 manifest) {
        database.sql("update export set manifest_sha256 = ? where id = ?")
                .params(manifest.hex(), id)
                .update();
        audit.record(Act.by(viewer, ExportAction.EXPORT_FINISHED)
                .inStudy(studyId)
                .ofPatients(patientIds)
                .on(id)
                .with("manifestSha256", manifest));
    }

    /** A researcher learns here even of one who asked for erasure, since their own copy still holds that pseudonym. */
    Page<Listed> of(Viewer viewer, UUID studyId, int page) {
        viewer.requireStudy(studyId);
        // An auditor's export also has those who were never enrolled, of whom a researcher knows nothing.
        Page<Made> exports = Listing.cut(
                made("where e.study_id = ? and (? or a.role = 'RESEARCHER')", studyId, viewer.is(Role.AUDITOR)),
                Listing.nearest(page, MOST_LISTED));
        List<Participant> all = participants.ofStudy(studyId);
        Ledgers.Book book = ledgers.of(all.stream().map(Participant::patientId).toList());
        Map<Participant, Ledger> changed = new LinkedHashMap<>();
        all.forEach(participant -> changed.put(participant, book.of(participant.patientId(), studyId)));
        changed.values().removeIf(ledger -> ledger.takenBackSince(Instant.EPOCH).isEmpty());
        Set<Holding> held = database.sql(
                        "select * from export_subject where export_id = any (?) and patient_id = any (?)")
                .param(exports.stream().map(Made::id).toArray(UUID[]::new))
                .param(changed.keySet().stream().map(Participant::patientId).toArray(UUID[]::new))
                .query(Rows.as(Holding.class))
                .set();
        audit.record(Act.by(viewer, ExportAction.EXPORTS_LISTED)
                .inStudy(studyId)
                .ofPatients(held.stream().map(Holding::patientId).toList()));
        return exports.map(export -> new Listed(
                export,
                changed.entrySet().stream()
                        .filter(each -> held.contains(
                                new Holding(export.id(), each.getKey().patientId())))
                        .map(each -> new Withdrawn(
                                each.getKey().pseudonym(),
                                each.getValue().takenBackSince(export.madeAt()),
                                each.getValue().askedForErasureSince(export.madeAt())))
                        .filter(withdrawn -> !withdrawn.modules().isEmpty())
                        .toList()));
    }

    @Override
    public List<Held> holding(Patient patient, Standing standing) {
        return made("where e.id in (select export_id from export_subject where patient_id = ?)", patient.id()).stream()
                .map(export -> {
                    List<Ledger> concerned = standing.ledgers().stream()
                            .filter(ledger ->
                                    export.studyId() == null || export.studyId().equals(ledger.studyId()))
                            .toList();
                    return new Held(
                            export.id(),
                            export.format().name(),
                            export.study(),
                            export.madeBy(),
                            export.madeAt(),
                            concerned.stream()
                                    .flatMap(ledger -> ledger.takenBackSince(export.madeAt()).stream())
                                    .collect(Collectors.toCollection(TreeSet::new)),
                            concerned.stream().anyMatch(ledger -> ledger.askedForErasureSince(export.madeAt())));
                })
                .toList();
    }

    private List<Made> made(String condition, Object... values) {
        return database.sql("""
                select e.id, format, e.study_id, coalesce(s.title, '') as study, a.name as made_by, made_at, manifest_sha256,
                       (select count(*) from export_subject where export_id = e.id) as people
                from export e join account a on a.id = e.made_by left join study s on s.id = e.study_id
                """ + condition + " order by made_at desc")
                .params(values)
                .query(Rows.as(Made.class))
                .list();
    }
}
