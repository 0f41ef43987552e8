package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sync.StudyTerms;

class StudiesTest {
    private static final Clinic CLINIC = Clinic.shared();

    private final Client clinician = CLINIC.north.client();

    @Test
    void nobodyIsEnrolledWithoutApprovalAndConsent() throws Exception {
        Research study = new Research(false);
        Bedside home = new Bedside(CLINIC.north);
        String enrolments = home.patient + "/enrolments";
        study.approve("/forms");
        study.approveAt(CLINIC.north);
        assertThat(home.desk.section(study.studyId))
                .as("offered with no approved protocol")
                .isNull();

        study.approve("/protocol");
        clinician.post(enrolments, "studyId", study.studyId).assertRefused("no consent");
        home.desk.sign(study.studyId, ConsentModule.RAW_SIGNALS);
        clinician.post(enrolments, "studyId", study.studyId).assertRefused("no consent");
        home.desk.sign(study.studyId, Research.ALL);
        assertThat(study.researcher.open(study.path + "/participants").text()).doesNotContain(study.pseudonymOf(home));
        assertThat(study.auditor.open(study.path + "/participants").text()).contains(study.pseudonymOf(home));

        study.auditor.submit(
                study.auditor.open(study.path).page().select(".approval form").attr("action"),
                "reason",
                "Under review");
        clinician.post(enrolments, "studyId", study.studyId).assertRefused("valid ethics approval");
        study.auditor
                .post(
                        study.path + "/approvals",
                        "siteId",
                        CLINIC.north.siteId(),
                        "number",
                        "OLD",
                        "lastDay",
                        "2020-01-01")
                .assertRefused("has passed");
        assertThat(home.home().studies()).isEmpty();

        study.approveAt(CLINIC.north);
        clinician.submit(enrolments, "studyId", study.studyId);
        clinician.post(enrolments, "studyId", study.studyId).assertRefused("already");
        StudyTerms terms = home.home().studies().get(0);
        assertThat(terms.obstacle()).isNull();
        assertThat(terms.approvedUntil())
                .isEqualTo(LocalDate.of(2100, 1, 2)
                        .atStartOfDay(ZoneId.systemDefault())
                        .toInstant());
        assertThat(terms.protocol().methods().get(0).parameters())
                .containsEntry("cost", 500.0)
                .containsEntry("sigmaSquared", 30.0);
        assertThat(new Bedside(CLINIC.south).desk.section(study.studyId))
                .as("offered at a site that is not in it")
                .isNull();
    }

    @Test
    void aProtocolCountsOnlyOnceApproved() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        study.researcher
                .post(study.path + "/protocol", "description", "x", "minutes", "30", "sessionsPerWeek", "2")
                .assertRefused("at least one method");
        study.researcher
                .post(
                        study.path + "/protocol",
                        "description",
                        "x",
                        "minutes",
                        "30",
                        "sessionsPerWeek",
                        "2",
                        "nirs.paper",
                        "true",
                        "nirs.paper.cost",
                        "NaN")
                .assertRefused("cost must be");
        study.researcher
                .post(
                        study.path + "/protocol",
                        "description",
                        "x",
                        "minutes",
                        "0",
                        "sessionsPerWeek",
                        "2",
                        "nirs.paper",
                        "true")
                .assertRefused("from 1 to 240");
        study.proposeProtocol(20, 2);
        String second = study.decision("/protocol");
        study.proposeProtocol(10, 1);
        assertThat(home.home().studies().get(0).protocol().timeLimitMinutes()).isEqualTo(30);

        study.approve("/protocol");
        assertThat(home.home().studies().get(0).protocol())
                .extracting("version", "timeLimitMinutes", "sessionsPerWeek")
                .containsExactly(3, 10, 1);
        study.auditor.post(second, "decision", "APPROVED", "remark", "").assertRefused("later version");
        study.auditor.post(second, "decision", "REJECTED", "remark", "").assertRefused("left empty");
        study.auditor.submit(second, "decision", "REJECTED", "remark", "Replaced");
        study.auditor.post(second, "decision", "APPROVED", "remark", "").assertRefused("decided already");
    }

    @Test
    void aProtocolCanAllowKeyedAnswersAndTheAdaptiveMethod() throws Exception {
        Research study = new Research(false);
        String path = study.path + "/protocol";
        Map<String, String> form = Research.formFields(study.researcher, path);
        form.putAll(Map.of("description", "x", "minutes", "30", "sessionsPerWeek", "2"));
        assertThat(form).containsEntry("keyed.partner.accuracy", "0.9").containsEntry("nirs.adaptive.pastWeight", "1");

        for (String accuracy : List.of("0.5", "1", "NaN")) {
            form.put("keyed.partner.accuracy", accuracy);
            study.researcher.post(path, ConsentDesk.flat(form)).assertRefused("above 0.5 and below 1, not");
        }
        form.put("keyed.partner.accuracy", "0.85");
        Client.Reply proposed = study.researcher.submit(path, ConsentDesk.flat(form));

        assertThat(proposed.page().select(".version").first().text())
                .contains("NIRS, adaptive", "Weight of past visits", "keyed in by the partner", "0.85");
    }

    @Test
    void aFormThatDemandsItEndsConsentUntilItIsSignedAgain() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        Script before = upload(home, home.studySession());
        Map<String, String> form = Research.formFields(study.researcher, study.path + "/forms");
        form.put("demandsReconsent", "true");
        study.researcher.submit(study.path + "/forms", ConsentDesk.flat(form));
        assertThat(obstacle(home)).isNull();

        study.approve("/forms");
        assertThat(obstacle(home)).isEqualTo(StudyTerms.Obstacle.NO_CONSENT);
        assertThat(home.desk.state(study.studyId, ConsentModule.STUDY_PARTICIPATION))
                .isEqualTo("NEW_FORM");
        Script between = upload(home, home.studySession());
        home.desk.sign(study.studyId, Research.ALL);
        Script after = upload(home, home.studySession());

        assertThat(study.exceptionsOf(between)).containsExactly("NO_CONSENT");
        assertThat(study.researched()).containsExactlyInAnyOrder(before.id.toString(), after.id.toString());
        assertThat(study.auditor
                        .open(study.path + "/participants/" + study.pseudonymOf(home))
                        .page()
                        .select("#timeline li > div")
                        .eachText())
                .map(line -> line.substring(0, 7))
                .containsExactly("Signed ", "Enrolle", "Session", "A new f", "Session", "Signed ", "Session");
    }

    @Test
    void suspensionClosingAndLapseStopStudySessionsAndKeepThemFromResearch() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        Script sound = upload(home, home.studySession());
        study.researcher.submit(study.path + "/status", "status", "SUSPENDED", "reason", "Safety review");
        assertThat(obstacle(home)).isEqualTo(StudyTerms.Obstacle.SUSPENDED);
        Script suspended = upload(home, home.studySession());
        study.researcher.submit(study.path + "/status", "status", "OPEN", "reason", "Cleared");
        assertThat(obstacle(home)).isNull();

        CLINIC.database
                .sql("update site_approval set expires_at = now() where study_id = ?::uuid")
                .param(study.studyId)
                .update();
        assertThat(obstacle(home)).isEqualTo(StudyTerms.Obstacle.NO_APPROVAL);
        Script lapsed = upload(home, home.studySession());
        study.approveAt(CLINIC.north);
        clinician.submit(home.patient + "/enrolments/ending", "studyId", study.studyId, "reason", "Completed");
        assertThat(obstacle(home)).isEqualTo(StudyTerms.Obstacle.NOT_ENROLLED);
        Script left = upload(home, home.studySession());

        study.researcher.submit(study.path + "/status", "status", "CLOSED", "reason", "Done");
        study.researcher
                .post(study.path + "/status", "status", "OPEN", "reason", "Again")
                .assertRefused("closed");
        assertThat(List.of(study.exceptionsOf(suspended), study.exceptionsOf(lapsed), study.exceptionsOf(left)))
                .containsExactly(List.of("STUDY_HALTED"), List.of("LAPSED_APPROVAL"), List.of("NOT_ENROLLED"));
        assertThat(study.researched()).containsExactly(sound.id.toString());
        home.upload(new Script().end());
        home.desk.withdraw(study.studyId, false, ConsentModule.WORD_CONTENT);
    }

    @Test
    void departuresFromTheProtocolAreFoundWhetherOrNotTheHomeReportsThem() throws Exception {
        Research study = new Research();
        study.proposeProtocol(1, 2);
        study.approve("/protocol");
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        Script overTime = home.studyWord();
        Script unwell = upload(
                home,
                home.studySession().add(new LifecycleEvent.ProtocolDeviated(LifecycleEvent.Deviation.PATIENT_UNWELL)));
        Script third = upload(
                home,
                new Script(
                        Instant.now(),
                        Source.Kind.SIMULATOR,
                        new StudySession(UUID.fromString(study.studyId), "", 1, Instant.now(), Map.of("cost", 1.0))));

        assertThat(study.exceptionsOf(overTime)).containsExactly("OVER_TIME");
        assertThat(study.exceptionsOf(unwell)).containsExactly("PATIENT_UNWELL");
        assertThat(study.exceptionsOf(third)).containsExactly("TOO_OFTEN", "OTHER_METHOD", "OTHER_PROTOCOL");
        assertThat(study.researched()).hasSize(3);
    }

    @Test
    void anAuditorOpensContentAndSignedFormsOnlyWithAReasonThatIsLogged() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north, "Test Hiddenname"), Research.ALL);
        String session = "/sessions/" + home.studyWord().id;
        String signature =
                home.desk.section(study.studyId).select(".signed-copy").attr("href");
        assertThat(study.auditor.open(session).text())
                .contains("Please answer yes.")
                .doesNotContain("目高", "Test partner");
        assertThat(study.auditor
                        .api("/api/v1" + session, study.auditorToken)
                        .response()
                        .body())
                .doesNotContain("目高", "Test partner");
        assertThat(study.auditor.open(signature).text()).doesNotContain("Hiddenname");
        study.auditor.post(session, "reason", " ").assertRefused("left empty");
        study.auditor.post(signature + "/scan").assertRefused("left empty");
        assertThat(study.auditor
                        .post(
                                home.desk
                                        .section(ConsentDesk.CARE)
                                        .select(".signed-copy")
                                        .attr("href"),
                                "reason",
                                "x")
                        .status())
                .isEqualTo(404);

        assertThat(study.auditor.submit(session, "reason", "=Complaint 7").text())
                .contains("目高")
                .doesNotContain("Test partner");
        assertThat(study.auditor.submit(signature, "reason", "Spot check").text())
                .contains("Hiddenname");
        assertThat(study.auditor.open(session).text()).doesNotContain("目高");

        String pseudonym = study.pseudonymOf(home);
        assertThat(study.auditor
                        .open("/audit?action=SIGNED_FORM_OPENED&participant=" + pseudonym.toLowerCase(Locale.ROOT))
                        .page()
                        .select("tbody tr")
                        .eachText())
                .singleElement()
                .asString()
                .contains("Spot check", pseudonym);
        assertThat(study.auditor.get("/audit/trail.csv").response().body())
                .contains("'=Complaint 7", "PATIENT_ADDED", "PROTOCOL_DECIDED", "TRAIL_EXPORTED")
                .doesNotContain("Hiddenname", home.grant.home().patientId().toString());
        assertThat(study.auditor.open("/audit?until=2020-01-01").page().select("tbody tr"))
                .isEmpty();
        for (Client outsider : List.of(CLINIC.admin, new Research().auditor)) {
            assertThat(outsider.get("/audit/trail.csv").response().body())
                    .contains("SIGNED_IN")
                    .doesNotContain(pseudonym, "Spot check", "PATIENT_ADDED");
            outsider.get("/audit?participant=" + pseudonym).assertRefused("pseudonym");
        }
    }

    @Test
    void anAdverseEventIsFollowedUpByAllAndClosedByTheAuditor() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north, "Test Sorename"), Research.ALL);
        Map<String, String> report = new HashMap<>(Map.of(
                "studyId",
                study.studyId,
                "day",
                "2026-01-01",
                "severity",
                "MILD",
                "relation",
                "PROBABLE",
                "description",
                "test  SORENAME had red skin"));
        clinician
                .post(home.patient + "/adverse-events", ConsentDesk.flat(report))
                .assertRefused("names the patient");
        report.put("description", "Red skin under a probe");
        String followUps = clinician
                .submit(home.patient + "/adverse-events", ConsentDesk.flat(report))
                .page()
                .select(".adverse-event form")
                .attr("action");
        assertThat(study.auditor.open("/studies").text()).contains("Open adverse events: 1");

        clinician.submit(followUps, "text", "Gone next day");
        study.researcher.post(followUps, "text", "Fine", "closes", "true").assertRefused("Only an ethics auditor");
        assertThat(study.auditor
                        .submit(followUps, "text", "Reviewed", "closes", "true")
                        .text())
                .contains(study.pseudonymOf(home), "Red skin", "Gone next day", "Closed")
                .doesNotContain("Sorename");
        assertThat(study.auditor.open("/studies").text()).doesNotContain("Open adverse events");
        study.researcher.submit(followUps, "text", "It came back");
        assertThat(study.auditor.open("/studies").text()).contains("Open adverse events: 1");
    }

    private static StudyTerms.Obstacle obstacle(Bedside home) throws Exception {
        return home.home().studies().get(0).obstacle();
    }

    private static Script upload(Bedside home, Script script) throws Exception {
        home.upload(script.end());
        return script;
    }
}
