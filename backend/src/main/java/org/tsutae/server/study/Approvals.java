package org.tsutae.server.study;

import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.server.text.Texts;

/** An auditor records and revokes each site's ethics approval. A renewal is a new approval, and none reaches back. */
@Service
@Transactional
public class Approvals {
    private final Studies studies;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Approvals(Studies studies, JdbcClient database, Audit audit, Clock clock) {
        this.studies = studies;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public void record(Viewer viewer, UUID studyId, UUID siteId, String typedNumber, LocalDate lastDay) {
        if (!studies.forChange(viewer, Role.AUDITOR, studyId)
                .requireNotClosed()
                .siteIds()
                .contains(siteId)) {
            throw new Absent();
        }
        UUID id = UUID.randomUUID();
        String number = Names.require(typedNumber);
        Instant now = clock.instant();
        Instant expiry = Dates.start(Dates.plausible(lastDay).plusDays(1), clock);
        InvalidInput.unless(expiry.isAfter(now), "approval-past");
        database.sql("insert into site_approval values (?, ?, ?, ?, ?, ?, ?)")
                .params(id, studyId, siteId, number, Timestamp.from(now), lastDay, Timestamp.from(expiry))
                .update();
        audit.record(Act.by(viewer, StudyAction.APPROVAL_RECORDED)
                .inStudy(studyId)
                .on(id)
                .with("site", siteId)
                .with("number", number)
                .with("lastDay", lastDay));
    }

    void revoke(Viewer viewer, UUID studyId, UUID approvalId, String reason) {
        if (studies.forChange(viewer, Role.AUDITOR, studyId).approvals().stream()
                .noneMatch(approval -> approval.id().equals(approvalId))) {
            throw new Absent();
        }
        database.sql("update site_approval set revoked_at = ? where id = ? and revoked_at is null")
                .params(Timestamp.from(clock.instant()), approvalId)
                .update();
        audit.record(Act.by(viewer, StudyAction.APPROVAL_REVOKED)
                .inStudy(studyId)
                .on(approvalId)
                .because(Texts.require(reason)));
    }
}
