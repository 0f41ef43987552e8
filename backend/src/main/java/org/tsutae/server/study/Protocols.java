package org.tsutae.server.study;

import java.sql.Timestamp;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Texts;
import org.tsutae.sync.StudyProtocol;

/** A researcher proposes each version of a protocol, and an auditor decides on it. */
@Service
@Transactional
public class Protocols {
    private static final int LONGEST_MINUTES = 240;
    private static final int MOST_A_WEEK = 50;

    private final Studies studies;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Protocols(Studies studies, JdbcClient database, Audit audit, Clock clock) {
        this.studies = studies;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public int propose(
            Viewer viewer,
            UUID studyId,
            List<StudyProtocol.Method> methods,
            int minutes,
            int sessionsPerWeek,
            String description) {
        int version = studies.forChange(viewer, Role.RESEARCHER, studyId)
                        .requireNotClosed()
                        .protocols()
                        .size()
                + 1;
        InvalidInput.unless(!methods.isEmpty(), "no-method");
        InvalidInput.unless(
                minutes >= 1 && minutes <= LONGEST_MINUTES && sessionsPerWeek >= 1 && sessionsPerWeek <= MOST_A_WEEK,
                "protocol-limits",
                LONGEST_MINUTES,
                MOST_A_WEEK);
        String content = Json.write(new StudyProtocol(version, methods, minutes, sessionsPerWeek));
        database.sql("insert into protocol_version values (?, ?, ?, ?, ?)")
                .params(studyId, version, content, Texts.require(description), Timestamp.from(clock.instant()))
                .update();
        audit.record(Act.by(viewer, StudyAction.PROTOCOL_PROPOSED)
                .inStudy(studyId)
                .with("version", version)
                .with("minutes", minutes)
                .with("sessionsPerWeek", sessionsPerWeek));
        return version;
    }

    public void decide(Viewer viewer, UUID studyId, int version, Reviewed.Decision decision, String typedRemark) {
        List<ProtocolVersion> versions =
                studies.forChange(viewer, Role.AUDITOR, studyId).protocols();
        String remark = versions.stream()
                .filter(each -> each.version() == version)
                .findFirst()
                .orElseThrow(Absent::new)
                .requireDecidable(versions, decision, typedRemark);
        database.sql(
                        "update protocol_version set decision = ?, decided_at = ?, remark = ? where study_id = ? and version = ?")
                .params(decision.name(), Timestamp.from(clock.instant()), remark, studyId, version)
                .update();
        audit.record(Act.by(viewer, StudyAction.PROTOCOL_DECIDED)
                .inStudy(studyId)
                .with("version", version)
                .with("decision", decision)
                .because(remark));
    }
}
