package org.tsutae.server.safety;

import java.sql.Timestamp;
import java.text.Normalizer;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Action;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.partner.Partners;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Texts;

/** A clinician reports; the clinicians, researchers and auditors concerned follow up; only an auditor closes. Withdrawal does not end this. */
@Service
@Transactional
public class AdverseEvents {
    private enum SafetyAction implements Action {
        ADVERSE_EVENT_REPORTED,
        ADVERSE_EVENT_FOLLOWED_UP,
        ADVERSE_EVENTS_READ
    }

    private static final String EVENTS = """
            select e.*, title as study_title, pseudonym, a.name as reporter
            from adverse_event e join participant using (study_id, patient_id) join study s on s.id = study_id join account a on a.id = reported_by
            where ? in (e.id, e.study_id, e.patient_id) order by occurred_on desc, reported_at desc""";

    private final Patients patients;
    private final Partners partners;
    private final Standings standings;
    private final JdbcClient database;
    private final Audit audit;
    private final Clock clock;

    AdverseEvents(
            Patients patients, Partners partners, Standings standings, JdbcClient database, Audit audit, Clock clock) {
        this.patients = patients;
        this.partners = partners;
        this.standings = standings;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public record Report(
            UUID studyId,
            LocalDate day,
            AdverseEvent.Severity severity,
            AdverseEvent.Relation relation,
            String description) {}

    public UUID report(Viewer viewer, UUID patientId, Report report) {
        Patient patient = patients.forChange(viewer, patientId);
        if (!studiesOf(patient).containsKey(report.studyId())) {
            throw new Absent();
        }
        UUID id = UUID.randomUUID();
        database.sql("insert into adverse_event values (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        id,
                        report.studyId(),
                        patientId,
                        Dates.notAhead(report.day(), clock),
                        report.severity().name(),
                        report.relation().name(),
                        nameless(report.description(), patient),
                        viewer.accountId(),
                        Timestamp.from(clock.instant()))
                .update();
        audit.record(Act.by(viewer, SafetyAction.ADVERSE_EVENT_REPORTED)
                .ofPatient(patientId)
                .inStudy(report.studyId())
                .on(id));
        return id;
    }

    public AdverseEvent followUp(Viewer viewer, UUID eventId, String typed, boolean closes) {
        AdverseEvent event = events(eventId).stream()
                .filter(found -> found.id().equals(eventId))
                .findFirst()
                .orElseThrow(Absent::new);
        String text;
        if (viewer.is(Role.CLINICIAN)) {
            text = nameless(typed, patients.get(viewer, event.patientId()));
        } else {
            // Not checked for names, since a refusal would confirm a guess.
            viewer.requireStudy(event.studyId());
            text = Texts.require(typed);
        }
        InvalidInput.unless(!closes || viewer.is(Role.AUDITOR), "auditor-closes");
        database.sql(
                        "insert into adverse_follow_up (event_id, author_id, written_at, text, closes) values (?, ?, ?, ?, ?)")
                .params(eventId, viewer.accountId(), Timestamp.from(clock.instant()), text, closes)
                .update();
        audit.record(Act.by(viewer, SafetyAction.ADVERSE_EVENT_FOLLOWED_UP)
                .ofPatient(event.patientId())
                .inStudy(event.studyId())
                .on(eventId)
                .with("closes", closes));
        return event;
    }

    public long openIn(Viewer viewer, UUID studyId) {
        viewer.requireStudy(studyId);
        return cases(studyId).stream().filter(AdverseEvent.Case::isOpen).count();
    }

    List<AdverseEvent.Case> inStudy(Viewer viewer, UUID studyId) {
        viewer.requireStudy(studyId);
        List<AdverseEvent.Case> cases = cases(studyId);
        audit.record(Act.by(viewer, SafetyAction.ADVERSE_EVENTS_READ)
                .inStudy(studyId)
                .ofPatients(cases.stream().map(each -> each.event().patientId()).toList()));
        return cases;
    }

    List<AdverseEvent.Case> of(Viewer viewer, Patient patient) {
        audit.record(Act.by(viewer, SafetyAction.ADVERSE_EVENTS_READ).ofPatient(patient.id()));
        return cases(patient.id());
    }

    /** The titles of those in which the patient is or was enrolled. */
    Map<UUID, String> studiesOf(Patient patient) {
        return standings.of(patient.id()).studies().stream()
                .filter(each -> !each.enrolments().isEmpty())
                .collect(Collectors.toMap(
                        each -> each.study().id(), each -> each.study().title()));
    }

    /** It catches only a whole name. Researchers read these texts. */
    private String nameless(String typed, Patient patient) {
        String text = Texts.require(typed);
        boolean names = Stream.concat(
                        Stream.of(patient.name()), partners.of(patient).stream().map(Partners.Listed::name))
                .map(AdverseEvents::fold)
                .anyMatch(name -> name.length() > 2 && fold(text).contains(name));
        InvalidInput.unless(!names, "names-patient");
        return text;
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }

    /** By the id of an event, a study or a patient. */
    private List<AdverseEvent> events(UUID id) {
        return database.sql(EVENTS).param(id).query(Rows.as(AdverseEvent.class)).list();
    }

    private List<AdverseEvent.Case> cases(UUID id) {
        List<AdverseEvent> events = events(id);
        Map<UUID, List<AdverseEvent.FollowUp>> followUps = database
                .sql("""
                select f.*, a.name as author from adverse_follow_up f join account a on a.id = author_id
                where event_id = any (?) order by position""")
                .param(events.stream().map(AdverseEvent::id).toArray(UUID[]::new))
                .query(Rows.as(AdverseEvent.FollowUp.class))
                .list()
                .stream()
                .collect(Collectors.groupingBy(AdverseEvent.FollowUp::eventId));
        return events.stream()
                .map(event -> new AdverseEvent.Case(event, followUps.getOrDefault(event.id(), List.of())))
                .toList();
    }
}
