package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Sync;
import tools.jackson.databind.JsonNode;

class ScopeTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static Bedside home;
    private static Script script;
    private static String session;
    private static List<String> pages;

    @BeforeAll
    static void aPatientInTheNorth() throws Exception {
        home = new Bedside(CLINIC.north, "Northern secret");
        script = Script.medaka();
        session = home.upload(script);
        pages = List.of(
                home.patient, home.patient + "/pairing-codes", session, session + "/waves/" + script.questions.get(0));
    }

    @Test
    void anotherSiteAndTheAdministratorFindEveryPageAbsent() throws Exception {
        for (String path : pages) {
            assertThat(CLINIC.north
                            .client()
                            .send(CLINIC.north.client().to(path))
                            .status())
                    .as(path)
                    .isEqualTo(200);
            for (Client outsider : List.of(CLINIC.south.client(), CLINIC.admin)) {
                Client.Reply reply = outsider.get(path);
                assertThat(reply.status()).as(path).isEqualTo(404);
                assertThat(reply.text())
                        .isEqualTo(
                                outsider.get("/sessions/" + UUID.randomUUID()).text());
            }
            assertThat(CLINIC.visitor().get(path).path()).isEqualTo("/login");
        }
        assertThat(CLINIC.north.client().open("/patients").text()).contains("Northern secret");
        assertThat(CLINIC.south.client().open("/patients").text()).doesNotContain("Northern secret");
        assertThat(CLINIC.admin.get("/patients").status()).isEqualTo(404);
    }

    @Test
    void theyCanChangeNothing() throws Exception {
        String revocation = "/devices/" + home.grant.deviceId() + "/revocation";
        for (Client outsider : List.of(CLINIC.south.client(), CLINIC.admin)) {
            assertThat(outsider.post(home.patient + "/pairing-codes").status()).isEqualTo(404);
            assertThat(outsider.post(home.patient + revocation).status()).isEqualTo(404);
            assertThat(outsider.post("/patients", "siteId", CLINIC.north.siteId(), "name", "X", "language", "en")
                            .status())
                    .isEqualTo(404);
        }
        String ownPatient = CLINIC.south.addPatient("Southern");
        assertThat(CLINIC.south.client().post(ownPatient + revocation).status()).isEqualTo(404);
        assertThat(home.checkIn(Instant.now(), 0).status()).isEqualTo(200);
    }

    @Test
    void aClinicianDoesNotAdminister() throws Exception {
        Client clinician = CLINIC.north.client();

        assertThat(clinician.get("/admin").status()).isEqualTo(404);
        assertThat(clinician.post("/admin/sites", "name", "Mine").status()).isEqualTo(404);
        assertThat(clinician
                        .post("/admin/invitations", "role", "CLINICIAN", "siteIds", CLINIC.north.siteId())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theApiListsAndCountsOnlyWhatIsInScope() throws Exception {
        String adminToken = CLINIC.admin
                .post("/api-tokens", "name", "admin")
                .page()
                .select("#api-token")
                .val();
        JsonNode south = CLINIC.south.api("/api/v1/sessions?size=1000").json();

        assertThat(CLINIC.north.api("/api/v1/sessions?size=1000").response().body())
                .contains(script.id.toString());
        assertThat(south.toString()).doesNotContain(script.id.toString());
        assertThat(south.get("total").asInt()).isEqualTo(south.get("items").size());
        assertThat(CLINIC.admin
                        .api("/api/v1/sessions", adminToken)
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
        CLINIC.south.api("/api/v1" + session).assertProblem(404);
        CLINIC.admin.api("/api/v1" + session, adminToken).assertProblem(404);
    }

    @Test
    void eachKindOfCredentialOpensOnlyItsOwnDoor() throws Exception {
        CLINIC.north.client().get("/api/v1/sessions").assertProblem(401);
        CLINIC.visitor().api("/api/v1/sessions", home.grant.token()).assertProblem(401);
        CLINIC.visitor()
                .call("POST", Sync.CHECK_INS, CLINIC.north.apiToken(), new byte[0])
                .assertProblem(401);
        assertThat(CLINIC.visitor().api(session, CLINIC.north.apiToken()).path())
                .isEqualTo("/login");
    }

    @Test
    void namingAnotherPatientsHashGivesNoAccessToIt() throws Exception {
        Script copy = Script.medaka();
        assertThat(copy.blobs.get(0)).isEqualTo(script.blobs.get(0));
        new Bedside(CLINIC.south).deliver(copy.entries);

        assertThat(CLINIC.south
                        .client()
                        .get("/sessions/" + copy.id + "/waves/" + copy.questions.get(0))
                        .status())
                .isEqualTo(404);
        assertThat(CLINIC.south
                        .api("/api/v1/sessions/" + copy.id)
                        .json()
                        .get("missingBlobs")
                        .asInt())
                .isEqualTo(copy.blobs.size());
    }

    @Test
    void anotherPatientsHomeCannotWriteToTheSession() throws Exception {
        LogEntry first = script.entries.get(0);
        LogEntry extra = LogEntry.of(script.id, 999, Instant.now(), 0, new GroupsClosed());

        assertThat(new Bedside(CLINIC.north).deliver(List.of(first, extra))).containsOnly(Delivery.Status.REFUSED);
        assertThat(CLINIC.north.api("/api/v1" + session).json().get("entries")).hasSize(script.entries.size());
    }
}
