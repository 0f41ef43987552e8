package org.tsutae.server.consent;

import java.sql.Timestamp;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.MessageSource;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.study.Reviewed;
import org.tsutae.server.study.Studies;
import org.tsutae.server.text.InvalidInput;

/** A study's forms are proposed by a researcher and approved by an auditor. The one care form is the administrator's. */
@Service
@Transactional
public class Forms {
    private final Studies studies;
    private final MessageSource messages;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    Forms(Studies studies, MessageSource messages, JdbcClient database, Audit audit, Clock clock) {
        this.studies = studies;
        this.messages = messages;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public record Draft(FormText english, FormText japanese, boolean demandsReconsent) {
        public Draft {
            InvalidInput.unless(
                    english.modules().keySet().equals(japanese.modules().keySet()), "form-languages");
        }
    }

    /** Newest first. Without a study, the care form's. */
    public List<Form> of(@Nullable UUID studyId) {
        return database.sql(
                        "select * from consent_form where study_id is not distinct from ?::uuid order by version desc")
                .param(studyId)
                .query(Rows.as(Form.class))
                .list();
    }

    Form byId(UUID id) {
        return database.sql("select * from consent_form where id = ?")
                .param(id)
                .query(Rows.as(Form.class))
                .optional()
                .orElseThrow(Absent::new);
    }

    /** The newest version's text, or before the first our own. */
    public Draft startingText(@Nullable UUID studyId) {
        return of(studyId).stream()
                .findFirst()
                .map(newest -> new Draft(newest.text("en"), newest.text("ja"), false))
                .orElseGet(() -> new Draft(ownText(studyId, Locale.ENGLISH), ownText(studyId, Locale.JAPANESE), false));
    }

    public UUID propose(Viewer viewer, UUID studyId, Draft draft) {
        studies.forChange(viewer, Role.RESEARCHER, studyId).requireNotClosed();
        return add(Act.by(viewer, ConsentAction.FORM_PROPOSED), studyId, draft);
    }

    public void decide(Viewer viewer, UUID studyId, UUID formId, Reviewed.Decision decision, String typedRemark) {
        studies.forChange(viewer, Role.AUDITOR, studyId);
        List<Form> versions = of(studyId);
        Form form = versions.stream()
                .filter(each -> each.id().equals(formId))
                .findFirst()
                .orElseThrow(Absent::new);
        String remark = form.requireDecidable(versions, decision, typedRemark);
        settle(formId, decision, remark);
        audit.record(Act.by(viewer, ConsentAction.FORM_DECIDED)
                .inStudy(studyId)
                .on(formId)
                .with("version", form.version())
                .with("decision", decision)
                .because(remark));
    }

    void publishCareForm(Viewer viewer, Draft draft) {
        viewer.require(Role.ADMIN);
        takeTurn();
        settle(add(Act.by(viewer, ConsentAction.CARE_FORM_PUBLISHED), null, draft), Reviewed.Decision.APPROVED, "");
    }

    /** So that a new clinic can take consent on its first day. */
    @EventListener(ApplicationStartedEvent.class)
    void publishFirstCareForm() {
        takeTurn();
        if (of(null).isEmpty()) {
            settle(
                    add(Act.by(Actor.SYSTEM, ConsentAction.CARE_FORM_PUBLISHED), null, startingText(null)),
                    Reviewed.Decision.APPROVED,
                    "");
        }
    }

    private void takeTurn() {
        database.sql("lock table consent_form in share row exclusive mode").update();
    }

    private UUID add(Act act, @Nullable UUID studyId, Draft draft) {
        UUID id = UUID.randomUUID();
        int version = of(studyId).size() + 1;
        database.sql("insert into consent_form values (?, ?, ?, ?, ?, ?, ?)")
                .param(id)
                .param(studyId)
                .params(
                        version,
                        Json.write(draft.english()),
                        Json.write(draft.japanese()),
                        draft.demandsReconsent(),
                        Timestamp.from(clock.instant()))
                .update();
        audit.record(act.inStudy(studyId)
                .on(id)
                .with("version", version)
                .with("demandsReconsent", draft.demandsReconsent()));
        return id;
    }

    private void settle(UUID formId, Reviewed.Decision decision, String remark) {
        database.sql("update consent_form set decision = ?, decided_at = ?, remark = ? where id = ?")
                .params(decision.name(), Timestamp.from(clock.instant()), remark, formId)
                .update();
    }

    private FormText ownText(@Nullable UUID studyId, Locale locale) {
        return FormText.of(
                studyId,
                part -> messages.getMessage(
                        "consent.text." + (studyId == null ? "care." : "study.") + part, null, locale));
    }
}
