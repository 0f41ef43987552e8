package org.tsutae.server.enrolment;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.consent.Ledger;
import org.tsutae.server.consent.Ledgers;
import org.tsutae.server.database.Rows;
import org.tsutae.server.study.Participant;
import org.tsutae.server.study.Participants;
import org.tsutae.server.study.Studies;
import org.tsutae.server.study.Study;

/** Reads standings afresh for every use, so that a withdrawal takes hold at once. The caller has checked scope. */
@Service
@Transactional
public class Standings {
    private final Ledgers ledgers;
    private final Participants participants;
    private final Studies studies;
    private final JdbcClient database;

    Standings(Ledgers ledgers, Participants participants, Studies studies, JdbcClient database) {
        this.ledgers = ledgers;
        this.participants = participants;
        this.studies = studies;
        this.database = database;
    }

    public Standing of(UUID patientId) {
        return of(List.of(patientId)).apply(patientId);
    }

    /** A function of those patients only. */
    public Function<UUID, Standing> of(Collection<UUID> patientIds) {
        Ledgers.Book book = ledgers.of(patientIds);
        Map<UUID, List<Participation>> taking = participations(participants.ofPatients(patientIds), book).stream()
                .collect(Collectors.groupingBy(each -> each.participant().patientId()));
        Map<UUID, Standing> standings = new HashMap<>();
        for (UUID id : patientIds) {
            Ledger care = book.of(id, null);
            standings.put(id, new Standing(care, care.consent(), taking.getOrDefault(id, List.of())));
        }
        return id -> Objects.requireNonNull(standings.get(id));
    }

    /** Those whom this researcher or auditor may know of, by pseudonym. */
    public List<Participation> inStudy(Viewer viewer, UUID studyId) {
        viewer.requireStudy(studyId);
        List<Participant> all = participants.ofStudy(studyId);
        return participations(
                        all, ledgers.of(all.stream().map(Participant::patientId).toList()))
                .stream()
                .filter(each -> viewer.is(Role.AUDITOR) || each.isKnownToResearch())
                .toList();
    }

    private List<Participation> participations(List<Participant> whose, Ledgers.Book book) {
        Map<UUID, List<Enrolment>> enrolments = database
                .sql("select * from enrolment where patient_id = any (?) order by began_at")
                .param(whose.stream().map(Participant::patientId).toArray(UUID[]::new))
                .query(Rows.as(Enrolment.class))
                .list()
                .stream()
                .collect(Collectors.groupingBy(Enrolment::patientId));
        Map<UUID, Study> read = new HashMap<>();
        return whose.stream()
                .map(participant -> {
                    Ledger ledger = book.of(participant.patientId(), participant.studyId());
                    return new Participation(
                            participant,
                            read.computeIfAbsent(participant.studyId(), studies::byId),
                            ledger,
                            ledger.consent(),
                            enrolments.getOrDefault(participant.patientId(), List.of()).stream()
                                    .filter(each -> each.studyId().equals(participant.studyId()))
                                    .toList());
                })
                .toList();
    }
}
