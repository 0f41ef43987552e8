package org.tsutae.server.study;

import java.sql.Timestamp;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.site.Sites;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.server.text.Texts;

/** The gate to studies. A study holds nothing about any patient. */
@Service
@Transactional
public class Studies {
    private final JdbcClient database;
    private final Accounts accounts;
    private final Sites sites;
    private final Audit audit;
    private final Clock clock;

    Studies(JdbcClient database, Accounts accounts, Sites sites, Audit audit, Clock clock) {
        this.database = database;
        this.accounts = accounts;
        this.sites = sites;
        this.audit = audit;
        this.clock = clock;
    }

    private record Row(UUID id, String title, String summary) {}

    /** A researcher's or auditor's own, or those at a clinician's sites. */
    public List<Study> visibleTo(Viewer viewer) {
        return Stream.concat(
                        viewer.studyIds().stream().map(this::byId),
                        viewer.siteIds().stream().flatMap(site -> at(site).stream()))
                .distinct()
                .sorted(Comparator.comparing(Study::title))
                .toList();
    }

    public Study get(Viewer viewer, UUID id) {
        viewer.requireStudy(id);
        return byId(id);
    }

    /** For a change by that role, which no other change to the study can overtake. */
    public Study forChange(Viewer viewer, Role role, UUID id) {
        viewer.require(role);
        viewer.requireStudy(id);
        database.sql("select from study where id = ? for no key update")
                .param(id)
                .query()
                .listOfRows();
        return byId(id);
    }

    public List<Study> at(UUID siteId) {
        return ids("select study_id from study_site where site_id = ?", siteId).stream()
                .map(this::byId)
                .toList();
    }

    /** For a study that a patient in the caller's scope has to do with. */
    public Study byId(UUID id) {
        Row row = database.sql("select * from study where id = ?")
                .param(id)
                .query(Rows.as(Row.class))
                .optional()
                .orElseThrow(Absent::new);
        return new Study(
                id,
                row.title(),
                row.summary(),
                ids("select site_id from study_site join site on id = site_id where study_id = ? order by name", id),
                database.sql("select * from study_status where study_id = ? order by position")
                        .param(id)
                        .query(Rows.as(Study.StatusChange.class))
                        .list(),
                database.sql("select * from protocol_version where study_id = ? order by version")
                        .param(id)
                        .query(Rows.as(ProtocolVersion.class))
                        .list(),
                database.sql("select * from site_approval where study_id = ? order by granted_at")
                        .param(id)
                        .query(Rows.as(Approval.class))
                        .list());
    }

    public UUID create(Viewer viewer, String typedTitle, String summary) {
        viewer.require(Role.RESEARCHER);
        UUID id = UUID.randomUUID();
        String title = Names.require(typedTitle);
        int made = database.sql("insert into study values (?, ?, ?) on conflict do nothing")
                .params(id, title, Texts.optional(summary))
                .update();
        InvalidInput.unless(made == 1, "study-taken");
        accounts.grantStudy(viewer, id);
        audit.record(Act.by(viewer, StudyAction.STUDY_CREATED).inStudy(id).with("title", title));
        return id;
    }

    public void addSite(Viewer viewer, UUID id, UUID siteId) {
        forChange(viewer, Role.RESEARCHER, id).requireNotClosed();
        String name = sites.nameOf(siteId);
        database.sql("insert into study_site values (?, ?) on conflict do nothing")
                .params(id, siteId)
                .update();
        audit.record(Act.by(viewer, StudyAction.STUDY_SITE_ADDED)
                .inStudy(id)
                .on(siteId)
                .with("site", name));
    }

    /** Closing is final. */
    void changeStatus(Viewer viewer, UUID id, Study.Status status, String typedReason) {
        Study study = forChange(viewer, Role.RESEARCHER, id).requireNotClosed();
        String reason = Texts.require(typedReason);
        database.sql("insert into study_status (study_id, status, since, reason) values (?, ?, ?, ?)")
                .params(id, status.name(), Timestamp.from(clock.instant()), reason)
                .update();
        audit.record(Act.by(viewer, StudyAction.STUDY_STATUS_CHANGED)
                .inStudy(id)
                .changed("status", study.status(), status)
                .because(reason));
    }

    private List<UUID> ids(String query, UUID key) {
        return database.sql(query)
                .param(key)
                .query((row, number) -> row.getObject(1, UUID.class))
                .list();
    }
}
