package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.StudyTerms;
import org.tsutae.sync.Sync;

/** What consent lets in, and lets each role see. */
class ConsentedDataTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final ConsentModule TAKING_PART = ConsentModule.STUDY_PARTICIPATION;

    private final Client clinician = CLINIC.north.client();

    @Test
    void withoutConsentNothingIsTakenInUntilItIsGiven() throws Exception {
        Bedside home = new Bedside(CLINIC.north, "Test undecided", new ConsentModule[0]);
        Script script = Script.medaka();
        assertThat(home.deliver(script.entries)).containsOnly(Delivery.Status.NOT_COVERED);
        assertThat(clinician.get("/sessions/" + script.id).status()).isEqualTo(404);

        home.desk.sign(ConsentDesk.CARE, ConsentModule.CARE_SHARING);
        byte[] blob = script.blobs.get(0);
        home.line
                .call("PUT", Sync.BLOBS + Sha256.of(blob), home.grant.token(), blob)
                .assertProblem(403);
        assertThat(home.deliver(script.entries)).containsOnly(Delivery.Status.STORED);
        Client.Reply page = clinician.open("/sessions/" + script.id);
        assertThat(page.text()).contains("目高", "Limited by consent").doesNotContain("Parts missing");
        assertThat(page.page().select(".waves")).isEmpty();
        assertThat(CLINIC.folder.resolve("raw/" + home.grant.home().patientId()))
                .doesNotExist();
    }

    @Test
    void aResearcherGetsStudySessionsByPseudonymAndNoCareSession() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north, "Test Secretname"), Research.ALL);
        String care = home.upload(Script.medaka());
        Script script = Script.medaka(home.studySession());
        String session = home.upload(script);

        assertThat(study.researched()).containsExactly(script.id.toString());
        assertThat(study.researcher.get(care).status()).isEqualTo(404);
        assertThat(study.auditor.get(care).status()).isEqualTo(404);
        for (Client.Reply reply : List.of(
                study.researcher.open(session), study.researcher.api("/api/v1" + session, study.researcherToken))) {
            assertThat(reply.response().body())
                    .contains("目高", study.pseudonymOf(home))
                    .doesNotContain(
                            "Secretname",
                            "Test partner",
                            "test source",
                            home.grant.home().patientId().toString(),
                            home.grant.deviceId().toString());
        }
        assertThat(waves(study.researcher, script, 9)).isEqualTo(200);

        Research other = new Research();
        other.enrol(home, Research.ALL);
        assertThat(other.pseudonymOf(home))
                .isNotEqualTo(study.pseudonymOf(home))
                .hasSize(9);
        assertThat(other.researched()).isEmpty();
    }

    @Test
    void eachModuleOpensOnlyItsOwnPart() throws Exception {
        Research study = new Research();
        Script wordless = study.enrol(new Bedside(CLINIC.north), TAKING_PART, ConsentModule.RAW_SIGNALS)
                .studyWord();
        assertThat(study.researcher.open("/sessions/" + wordless.id).text())
                .contains("Please answer yes.")
                .doesNotContain("目高", "母音", "E,A,A", "生き物");
        assertThat(study.researcher
                        .api("/api/v1/sessions/" + wordless.id, study.researcherToken)
                        .response()
                        .body())
                .doesNotContain("目高", "answer-given", "E,A,A");
        assertThat(List.of(
                        waves(study.researcher, wordless, 0),
                        waves(study.researcher, wordless, 9),
                        waves(clinician, wordless, 9)))
                .containsExactly(200, 404, 200);

        Script waveless = study.enrol(new Bedside(CLINIC.north), TAKING_PART, ConsentModule.WORD_CONTENT)
                .studyWord();
        assertThat(study.researcher.open("/sessions/" + waveless.id).text()).contains("目高");
        assertThat(List.of(waves(study.researcher, waveless, 0), waves(study.researcher, waveless, 9)))
                .containsOnly(404);
    }

    @Test
    void withNoCareConsentIntakeTakesOnlyTheStudysParts() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north, "Test study only", new ConsentModule[0]), TAKING_PART);
        Script script = Script.medaka(home.studySession());
        for (LogEntry entry : script.entries) {
            home.deliver(List.of(entry));
        }
        assertThat(storedText(home))
                .contains("session-started", "trial-kept", "session-ended")
                .doesNotContain("目高", "answer-given");
    }

    @Test
    void whatComesAfterAWithdrawalReachesOnlyTheAuditor() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        Script before = home.studyWord();
        Script slowClock = home.studySession();
        Script after = home.studySession();
        home.desk.withdraw(study.studyId, false, TAKING_PART);
        home.upload(slowClock);
        home.upload(Script.medaka(after));

        assertThat(study.researched()).containsExactly(before.id.toString());
        assertThat(study.researcher.get("/sessions/" + after.id).status()).isEqualTo(404);
        assertThat(waves(study.researcher, after, 0)).isEqualTo(404);
        assertThat(study.exceptionsOf(before)).isEmpty();
        assertThat(study.exceptionsOf(after)).containsExactly("AFTER_WITHDRAWAL");
        assertThat(study.exceptionsOf(slowClock)).containsExactly("ARRIVED_AFTER_WITHDRAWAL");
        assertThat(home.home().studies().get(0).obstacle()).isEqualTo(StudyTerms.Obstacle.NO_CONSENT);

        home.desk.sign(study.studyId, Research.ALL);
        Script again = home.studyWord();
        assertThat(study.researched()).containsExactlyInAnyOrder(before.id.toString(), again.id.toString());
    }

    @Test
    void erasureHidesAtOnceThenDeletesWhatNoOtherConsentCovers() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        Script script = home.studyWord();
        Script care = new Script();
        care.add(new SignalEvent.SamplesRecorded(care.keep(new byte[] {1, 2, 3})));
        String careSession = home.upload(care.end());

        home.desk.withdraw(ConsentDesk.CARE, true, ConsentModule.CARE_SHARING);
        assertThat(clinician.get(careSession).status()).isEqualTo(404);
        clinician
                .post(home.patient + "/data-erasure", "password", "not the password")
                .assertRefused("password");
        assertThat(storedText(home)).contains(care.id.toString());
        clinician.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        assertThat(storedText(home)).doesNotContain(care.id.toString()).contains("目高");
        assertThat(rawFiles(home)).isEqualTo(script.blobs.size());
        assertThat(waves(study.researcher, script, 9)).isEqualTo(200);

        home.desk.withdraw(study.studyId, true, TAKING_PART);
        assertThat(study.researched()).isEmpty();
        assertThat(study.researcher.open(study.path + "/participants").text()).doesNotContain(study.pseudonymOf(home));
        assertThat(study.auditor.open(study.path + "/exceptions").text())
                .contains("Erasure is due: " + study.pseudonymOf(home));
        clinician.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        clinician
                .post(home.patient + "/data-erasure", "password", Clinic.PASSWORD)
                .assertRefused("No erasure");

        home.deliver(script.entries);
        assertThat(home.deliver(care.entries)).containsOnly(Delivery.Status.NOT_COVERED);
        assertThat(storedText(home)).contains("session-started").doesNotContain("目高", "trial-recorded");
        assertThat(rawFiles(home)).isZero();
        assertThat(CLINIC.database
                        .sql("select count(*) from accepted_word where session_id = ?")
                        .param(script.id)
                        .query(Integer.class)
                        .single())
                .isZero();
        assertThat(study.exceptionsOf(script)).isEmpty();
        study.auditor.open("/sessions/" + script.id);
    }

    @Test
    void anErasedRecordLeavesItsNameOnlyOnSignedFormsAndTheChainWhole() throws Exception {
        Bedside home = new Bedside(CLINIC.north, "Test Forgetme");
        home.upload(Script.medaka());
        home.desk.invite(home.desk.addPartner("Spouse Forgetme"));
        clinician.submit(home.patient + "/notes", "text", "Forgetme slept well");
        clinician.submit(home.patient + "/devices/" + home.grant.deviceId() + "/name", "name", "Forgetme's laptop");
        clinician.submit(home.patient + "/closing", "closure", "CARE_ENDED");
        clinician
                .post(home.patient + "/record-erasure", "password", Clinic.PASSWORD)
                .assertRefused("First withdraw");
        home.desk.withdraw(ConsentDesk.CARE, true, ConsentModule.CARE_SHARING);
        clinician.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        clinician.submit(home.patient + "/record-erasure", "password", Clinic.PASSWORD);

        List<String> holders = CLINIC.database.sql("""
                select tablename from pg_tables where schemaname = 'public'
                and query_to_xml(format('select * from %I', tablename), false, false, '')::text like '%Forgetme%'""").query(String.class).list();
        assertThat(holders).containsExactlyInAnyOrder("signature", "withdrawal");
        home.checkIn(Instant.now(), 0).assertProblem(401);
        assertThat(CLINIC.admin
                        .open("/audit/verification")
                        .page()
                        .select("#verdict")
                        .attr("data-intact"))
                .isEqualTo("true");
    }

    private static int waves(Client client, Script script, int question) throws Exception {
        return client.send(client.to("/sessions/" + script.id + "/waves/" + script.questions.get(question)))
                .status();
    }

    private static String storedText(Bedside home) {
        return String.join(
                "\n",
                CLINIC.database
                        .sql("select content from log_entry where patient_id = ?")
                        .param(home.grant.home().patientId())
                        .query(String.class)
                        .list());
    }

    private static long rawFiles(Bedside home) throws IOException {
        try (Stream<Path> files =
                Files.walk(CLINIC.folder.resolve("raw/" + home.grant.home().patientId()))) {
            return files.filter(Files::isRegularFile).count();
        }
    }
}
