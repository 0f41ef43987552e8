package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.protocol.Json;
import org.tsutae.server.secret.Secrets;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Home;
import org.tsutae.sync.Rotation;
import org.tsutae.sync.StudyTerms;
import org.tsutae.sync.Sync;

class RecordsTest {
    private static final Clinic CLINIC = Clinic.shared();

    private final Client north = CLINIC.north.client();
    private final Client south = CLINIC.south.client();

    @Test
    void changesKeepTheirOldAndNewValuesBesideTheChain() throws Exception {
        String patient = CLINIC.north.addPatient("Test Oldname");
        north.submit(
                patient + "/record",
                "name",
                "Test <i>Newname",
                "language",
                "en",
                "birthDate",
                "1960-02-29",
                "diagnosis",
                "ALS",
                "stage",
                "ALMOST_CLIS",
                "medication",
                "Riluzole\n50 mg");
        north.submit(patient + "/scores", "day", "2026-01-05", "total", "9");
        north.submit(patient + "/scores", "day", "2025-01-05", "total", "20");
        north.submit(patient + "/scores", "day", "2026-01-05", "total", "0");
        north.submit(patient + "/scores", "day", "2024-01-05", "total", "1");
        north.submit(patient + "/scores", "day", "2024-01-05", "total", "");
        north.post(patient + "/scores", "day", "2026-01-06", "total", "49").assertRefused("0 to 48");
        north.post(patient + "/scores", "day", "2199-01-06", "total", "4").assertRefused("future");
        north.post(patient + "/scores", "day", "yesterday", "total", "4").assertRefused("day");

        Document page =
                north.submit(patient + "/notes", "text", "Slept <b>well</b>").page();
        assertThat(page.select("#scores dd").eachText()).containsExactly("20", "0");
        assertThat(page.select("[name=stage] [selected]").val()).isEqualTo("ALMOST_CLIS");
        assertThat(page.select("#notes li").text()).contains("Test North", "Slept <b>well</b>");
        assertThat(north.open(patient + "/history").text())
                .contains(
                        "name: Test Oldname → Test <i>Newname",
                        "ALSFRS-R 2026-01-05: 9 → 0",
                        "Read a patient’s record",
                        "Was refused");
        assertThat(CLINIC.database
                        .sql("select count(*) from audit_entry e where e::text ~ 'Oldname|Newname|Riluzole'")
                        .query(Integer.class)
                        .single())
                .isZero();
    }

    @Test
    void afterATransferOnlyTheNewSiteSeesThePatientAndTheHomeStaysPaired() throws Exception {
        Research northOnly = new Research();
        Research both = new Research();
        both.approveAt(CLINIC.south);
        Bedside home = both.enrol(northOnly.enrol(new Bedside(CLINIC.north, "Test Mover"), Research.ALL), Research.ALL);
        String session = home.upload(Script.medaka());
        String copy = home.desk.section(ConsentDesk.CARE).select(".signed-copy").attr("href");
        String spareCode = CLINIC.north.pairingLink(home.patient).code();
        String spareLink = north.submit(home.patient + "/invitations", "partnerId", home.desk.addPartner("Test son"))
                .page()
                .select("#invitation-link")
                .val();
        north.post(home.patient + "/transfer", "siteId", UUID.randomUUID().toString(), "reason", "Moved")
                .assertRefused("has a clinician");
        north.submit(home.patient + "/transfer", "siteId", CLINIC.south.siteId(), "reason", "Moved");

        for (String path : List.of(home.patient, home.patient + "/record", session, copy)) {
            assertThat(north.get(path).status()).as(path).isEqualTo(404);
            south.open(path);
        }
        for (String list : List.of("/api/v1/patients?size=1000", "/api/v1/sessions?size=1000")) {
            assertThat(CLINIC.north.api(list).response().body())
                    .doesNotContain(home.grant.home().patientId().toString());
            assertThat(CLINIC.south.api(list).response().body())
                    .contains(home.grant.home().patientId().toString());
        }
        Bedside.pair(home.line, spareCode, UUID.randomUUID()).assertProblem(410);
        assertThat(CLINIC.visitor().get(spareLink).status()).isEqualTo(404);
        Home told = home.home();
        assertThat(told.siteName()).isEqualTo("South");
        assertThat(told.partners()).extracting(Partner::name).containsExactly("Test son");
        assertThat(told.study(UUID.fromString(both.studyId)).orElseThrow().obstacle())
                .isNull();
        assertThat(told.study(UUID.fromString(northOnly.studyId)).orElseThrow().obstacle())
                .isEqualTo(StudyTerms.Obstacle.NOT_ENROLLED);
    }

    @Test
    void closingEndsEnrolmentAndEditingButLosesNothing() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        north.submit(home.patient + "/closing", "closure", "DECEASED");
        north.post(home.patient + "/notes", "text", "Late").assertRefused("closed");
        north.post(home.patient + "/pairing-codes").assertRefused("closed");
        assertThat(home.home().studies().get(0).obstacle()).isEqualTo(StudyTerms.Obstacle.NOT_ENROLLED);
        assertThat(north.open(home.upload(Script.medaka())).text()).contains("目高");
        north.submit(home.patient + "/reopening");
        north.submit(home.patient + "/notes", "text", "Closed in error");
    }

    @Test
    void aDeviceKeepsItsPatientThroughRenamingAndRotation() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        String device = home.patient + "/devices/" + home.grant.deviceId();
        north.submit(device + "/name", "name", "By the window");
        assertThat(home.home().rotateToken()).isFalse();
        assertThat(north.submit(device + "/rotation").text()).contains("By the window", "New token at next contact");
        assertThat(home.home())
                .extracting(Home::rotateToken, Home::patientId)
                .containsExactly(true, home.grant.home().patientId());

        home.post(Sync.TOKENS, Json.write(new Rotation(Sync.VERSION, "short"))).assertProblem(400);
        String fresh = Secrets.token();
        String rotation = Json.write(new Rotation(Sync.VERSION, fresh));
        assertThat(home.post(Sync.TOKENS, rotation).status()).isEqualTo(204);
        home.checkIn(Instant.now(), 0).assertProblem(401);
        assertThat(home.line
                        .call("POST", Sync.TOKENS, fresh, rotation.getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(204);
        byte[] checkIn =
                Json.write(new CheckIn(Sync.VERSION, Instant.now(), 3, "1.0")).getBytes(StandardCharsets.UTF_8);
        assertThat(Json.read(
                        home.line.call("POST", Sync.CHECK_INS, fresh, checkIn).json(), Home.class))
                .extracting(Home::rotateToken, Home::patientId)
                .containsExactly(false, home.grant.home().patientId());
        assertThat(north.open(home.patient).text())
                .contains("By the window", "Waiting to be sent: 3")
                .doesNotContain("New token");
    }
}
