package org.tsutae.server.study;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.database.Rows;
import org.tsutae.server.secret.Secrets;

/** The register that ties patients to pseudonyms. The caller has checked scope. */
@Service
@Transactional
public class Participants {
    private final JdbcClient database;

    Participants(JdbcClient database) {
        this.database = database;
    }

    /** Does nothing the second time. */
    public void register(UUID studyId, UUID patientId) {
        while (ofPatients(List.of(patientId)).stream()
                .noneMatch(known -> known.studyId().equals(studyId))) {
            database.sql("insert into participant values (?, ?, ?) on conflict do nothing")
                    .params(studyId, patientId, Secrets.code(2))
                    .update();
        }
    }

    public List<Participant> ofStudy(UUID studyId) {
        return database.sql("select * from participant where study_id = ? order by pseudonym")
                .param(studyId)
                .query(Rows.as(Participant.class))
                .list();
    }

    public List<Participant> ofPatients(Collection<UUID> patientIds) {
        return database.sql("select * from participant where patient_id = any (?)")
                .param(patientIds.toArray(UUID[]::new))
                .query(Rows.as(Participant.class))
                .list();
    }

    /** How far exports move this participant's dates back. It is drawn once, and shown to nobody. */
    public Duration shiftOf(Participant participant) {
        return Duration.ofDays(database.sql("select days_shifted from participant where pseudonym = ?")
                .param(participant.pseudonym())
                .query(Integer.class)
                .single());
    }
}
