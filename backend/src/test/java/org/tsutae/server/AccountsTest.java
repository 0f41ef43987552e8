package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class AccountsTest {
    private final Clinic clinic = Clinic.shared();

    @Test
    void theFirstAdministratorsLinkWorksOnce() throws Exception {
        assertThat(clinic.visitor().get(clinic.firstInvitation).status()).isEqualTo(404);
        assertThat(accept(clinic.firstInvitation, "second-admin", Clinic.PASSWORD)
                        .text())
                .contains("no longer works");
    }

    @Test
    void aRefusedFormLeavesTheInvitationOpen() throws Exception {
        String link = clinic.invitationTo(clinic.north.siteId());

        assertThat(accept(link, "newcomer", "short")
                        .page()
                        .select("[role=alert]")
                        .text())
                .contains("12 to 200");
        assertThat(accept(link, "NORTH", Clinic.PASSWORD).text()).contains("is taken");
        assertThat(accept(link, "a\0b", Clinic.PASSWORD).status()).isEqualTo(400);
        assertThat(accept(link, "newcomer", "合言葉".repeat(30)).text()).contains("Your account is ready");
        assertThat(clinic.visitor().signIn("ｎｅｗｃｏｍｅｒ", "合言葉".repeat(30)).path()).isEqualTo("/patients");
    }

    @Test
    void racingPeopleGetOneAccountFromOneInvitation() throws Exception {
        String link = clinic.invitationTo(clinic.north.siteId());

        assertThat(Clinic.race(
                        4,
                        () -> accept(link, "racer-" + UUID.randomUUID(), Clinic.PASSWORD)
                                .status()))
                .containsExactlyInAnyOrder(200, 404, 404, 404);
    }

    @Test
    void anExpiredInvitationIsRefused() throws Exception {
        String link = clinic.invitationTo(clinic.north.siteId());
        clinic.database
                .sql("update invitation set expires_at = now() - interval '1 second'")
                .update();

        assertThat(accept(link, "latecomer", Clinic.PASSWORD).status()).isEqualTo(404);
    }

    @Test
    void signingInReturnsToThePageAskedForAndSigningOutEndsIt() throws Exception {
        Client visitor = clinic.visitor();
        assertThat(visitor.get("/api-tokens").path()).isEqualTo("/login");
        assertThat(visitor.signIn("north", "not the password").text())
                .contains("is wrong")
                .doesNotContain("demo");
        assertThat(visitor.signIn("no\0body", "x").text()).contains("is wrong");

        assertThat(visitor.signIn("north", Clinic.PASSWORD).path()).isEqualTo("/api-tokens");

        assertThat(visitor.post("/logout").text()).contains("signed out");
        assertThat(visitor.get("/patients").path()).isEqualTo("/login");
    }

    @Test
    void aFormWithoutItsCsrfTokenChangesNothing() throws Exception {
        Client admin = clinic.admin;
        Client.Reply reply = admin.send(admin.to("/admin/sites?name=Forged").POST(HttpRequest.BodyPublishers.noBody()));

        assertThat(reply.status()).isEqualTo(403);
        assertThat(admin.open("/admin").text()).doesNotContain("Forged");
    }

    @Test
    void anApiTokenIsKeptHashedAndCanBeRevokedOnlyByItsOwner() throws Exception {
        Client north = clinic.north.client();
        Document page = north.post("/api-tokens", "name", "short-lived").page();
        String token = page.select("#api-token").val();
        String revocation = page.select("li:contains(short-lived) form").attr("action");

        assertThat(clinic.database
                        .sql("select t::text from api_token t")
                        .query(String.class)
                        .list())
                .noneMatch(row -> row.contains(token));
        assertThat(clinic.south.client().post(revocation).status()).isEqualTo(404);
        assertThat(north.api("/api/v1/sessions", token).status()).isEqualTo(200);
        north.post(revocation);
        north.api("/api/v1/sessions", token).assertProblem(401);
    }

    @Test
    void anApiCallLeavesAloneTheWebSessionWhoseCookieItCarries() throws Exception {
        Client.Reply reply = clinic.north.api("/api/v1/sessions");

        assertThat(reply.status()).isEqualTo(200);
        assertThat(reply.response().headers().allValues("Set-Cookie")).isEmpty();
    }

    private Client.Reply accept(String link, String username, String password) throws Exception {
        return clinic.visitor()
                .post(link, "name", "Test", "username", username, "password", password, "passwordAgain", password);
    }
}
