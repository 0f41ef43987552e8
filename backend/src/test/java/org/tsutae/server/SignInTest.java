package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.text.InvalidInput;

class SignInTest {
    private static final String WRONG = "not the right password";
    private final Clinic clinic = Clinic.shared();

    /** Every test comes from one address. */
    @BeforeEach
    @AfterEach
    void letAQuarterOfAnHourPass() {
        clinic.database
                .sql("update guess set tried_at = tried_at - interval '15 minutes 1 second'")
                .update();
    }

    @Test
    void signingInFailingAndSigningOutAreOnTheTrailWithoutWhatWasTyped() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        clinic.visitor().signIn(member.username(), WRONG);
        clinic.visitor().signIn("typed-in-the-wrong-field", WRONG);
        member.client().post("/logout");
        assertThat(member.trail())
                .containsExactly("INVITATION_ISSUED", "ACCOUNT_CREATED", "SIGNED_IN", "SIGN_IN_FAILED", "SIGNED_OUT");
        assertThat(clinic.database.sql("""
                select e::text from audit_entry e union all select detail from audit_detail
                union all select counter from guess""").query(String.class).list())
                .noneMatch(row -> row.contains(WRONG) || row.contains("wrong-field"));
    }

    @Test
    void aSignInThatCannotBeRecordedDoesNotHappen() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        clinic.database
                .sql("alter table audit_entry add constraint broken check (action <> 'SIGNED_IN') not valid")
                .update();
        try {
            assertThat(Member.isSignedIn(member.inAnotherBrowser())).isFalse();
        } finally {
            clinic.database
                    .sql("alter table audit_entry drop constraint broken")
                    .update();
        }
    }

    @Test
    void guessingIsStoppedAlikeForARealAndAnUnknownUsernameEvenInARace() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        for (String username : List.of(member.username(), "nobody-of-that-name")) {
            List<String> answers = Clinic.race(
                    13, () -> clinic.visitor().signIn(username, WRONG).text());
            assertThat(answers).filteredOn(text -> text.contains("is wrong")).hasSize(10);
            assertThat(answers)
                    .filteredOn(text -> text.contains("Too many wrong tries"))
                    .hasSize(3);
        }
        assertThat(Member.isSignedIn(member.inAnotherBrowser())).isFalse();
        letAQuarterOfAnHourPass();
        assertThat(Member.isSignedIn(member.inAnotherBrowser())).isTrue();
    }

    @Test
    void aStrangerShutsOutNeitherTheOwnersBrowserNorOneThatUsedAResetLink() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        member.client().post("/logout");
        guess(clinic.visitor(), member.username(), 10);
        assertThat(clinic.visitor()
                        .postFrom("/login?error", "/login", "username", member.username(), "password", WRONG)
                        .page()
                        .select("[role=alert]")
                        .eachText())
                .singleElement()
                .asString()
                .contains("Wait up to 15 minutes");
        assertThat(member.client().signIn(member.username(), Clinic.PASSWORD).path())
                .isEqualTo("/patients");

        Client newComputer = clinic.visitor();
        Member.setPassword(newComputer, member.resetLink(), Clinic.PASSWORD);
        assertThat(newComputer.signIn(member.username(), Clinic.PASSWORD).path())
                .isEqualTo("/patients");
    }

    @Test
    void aKnownBrowserHasALimitOfItsOwn() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        member.client().post("/logout");
        guess(member.client(), member.username(), 10);
        assertThat(member.client().signIn(member.username(), Clinic.PASSWORD).text())
                .contains("Too many");
    }

    @Test
    void oneAddressCannotTryManyUsernames() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        Client stranger = clinic.visitor();
        guess(stranger, "first-of-many", 1);
        clinic.database.sql("""
                insert into guess select gen_random_uuid(), counter, tried_at from guess, generate_series(1, 98)
                where counter like 'address %'""").update();
        guess(stranger, "last-of-many", 1);
        assertThat(stranger.signIn("one-too-many", WRONG).text()).contains("Too many");
        assertThat(member.client().signIn(member.username(), Clinic.PASSWORD).path())
                .isEqualTo("/patients");
    }

    @Test
    void halfAnHourOfIdlenessEndsASession() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        idle(member, 29);
        assertThat(Member.isSignedIn(member.client())).isTrue();
        idle(member, 31);
        assertThat(Member.isSignedIn(member.client())).isFalse();
    }

    @Test
    void aNewPasswordNeedsTheOldAndEndsEveryOtherSession() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        Client other = member.inAnotherBrowser();

        assertThat(change(member, WRONG, "another long password").text()).contains("The password is wrong");
        assertThat(change(member, Clinic.PASSWORD, "short").text()).contains("12 to 200");
        assertThat(Member.isSignedIn(other)).isTrue();

        assertThat(change(member, Clinic.PASSWORD, "another long password").text())
                .contains("is changed");
        assertThat(Member.isSignedIn(other)).isFalse();
        assertThat(Member.isSignedIn(member.client())).isTrue();

        assertThat(other.signIn(member.username(), Clinic.PASSWORD).text()).contains("is wrong");
        assertThat(other.signIn(member.username(), "another long password").path())
                .isEqualTo("/account");
        assertThat(member.trail()).containsOnlyOnce("PASSWORD_CHANGED");
    }

    @Test
    void wrongPasswordsForSigningAreCountedThoughMoreCallersThanConnectionsRollBack() throws Exception {
        Viewer signer = Member.of(Role.CLINICIAN).viewer();
        Accounts accounts = clinic.part(Accounts.class);
        accounts.confirmPassword(signer, Clinic.PASSWORD);
        List<String> faults = Clinic.race(14, () -> {
            try {
                clinic.part(TransactionTemplate.class).executeWithoutResult(status -> {
                    // All but one wait here, each holding a connection.
                    clinic.part(JdbcClient.class)
                            .sql("select from account where id = ? for update")
                            .param(signer.accountId())
                            .query()
                            .listOfRows();
                    accounts.confirmPassword(signer, WRONG);
                });
                return "accepted";
            } catch (InvalidInput e) {
                return e.getMessage();
            }
        });
        assertThat(faults).containsOnly("password-wrong", "too-many-guesses");
        assertThat(faults).filteredOn("password-wrong"::equals).hasSize(10);
        assertThatThrownBy(() -> accounts.confirmPassword(signer, Clinic.PASSWORD))
                .hasMessage("too-many-guesses");
    }

    @Test
    void refusalsAreRecordedUnderTheNameOfWhoeverWasRefused() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        change(member, WRONG, "another long password");
        member.client().get("/admin");
        clinic.visitor().api("/api/v1/sessions/" + UUID.randomUUID(), Clinic.apiToken(member.client()));
        assertThat(clinic.database
                        .sql(
                                "select changes from audit_entry where action = 'REFUSED' and actor_id = ? order by sequence")
                        .param(member.id())
                        .query(String.class)
                        .list())
                .satisfiesExactly(
                        form -> assertThat(form).contains("password-wrong"),
                        page -> assertThat(page).contains("GET /admin"),
                        api -> assertThat(api).contains("GET /api/v1/sessions"));
    }

    @Test
    void signingInGivesANewSessionIdAndCsrfToken() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        Client browser = clinic.visitor();
        Client.Reply before = browser.open("/login");
        String cookie = before.header("Set-Cookie");
        assertThat(cookie).contains("Secure", "HttpOnly", "SameSite=Lax");
        browser.signIn(member.username(), Clinic.PASSWORD);

        Client onlooker = clinic.visitor();
        assertThat(onlooker.send(onlooker.to("/account").header("Cookie", cookie.substring(0, cookie.indexOf(';'))))
                        .path())
                .isEqualTo("/login");
        String oldToken = before.page().select("[name=_csrf]").val();
        assertThat(bare(browser, "/logout?_csrf=" + oldToken).status()).isEqualTo(403);
        assertThat(Member.isSignedIn(browser)).isTrue();
    }

    @Test
    void noAccountFormWorksWithoutItsCsrfToken() throws Exception {
        Member admin = Member.of(Role.ADMIN);
        for (String path : List.of(
                "/login",
                "/login/code",
                "/logout",
                "/account/password",
                "/account/second-factor",
                "/api-tokens",
                "/admin/invitations?role=ADMIN",
                admin.page() + "/disabling",
                clinic.invitation(Role.AUDITOR, "studyIds"))) {
            assertThat(bare(admin.client(), path).status()).as(path).isEqualTo(403);
        }
        admin.client().get("/logout");
        assertThat(Member.isSignedIn(admin.client())).isTrue();
    }

    private static Client.Reply bare(Client client, String path) throws Exception {
        return client.send(client.to(path).POST(HttpRequest.BodyPublishers.noBody()));
    }

    private static void guess(Client client, String username, int times) throws Exception {
        for (int i = 0; i < times; i++) {
            assertThat(client.signIn(username, WRONG).text()).contains("is wrong");
        }
    }

    private static Client.Reply change(Member member, String current, String chosen) throws Exception {
        return member.client()
                .post("/account/password", "currentPassword", current, "password", chosen, "passwordAgain", chosen);
    }

    private void idle(Member member, int minutes) {
        assertThat(clinic.database
                        .sql("update spring_session set last_access_time = ? where principal_name = ?")
                        .params(
                                Instant.now().minusSeconds(60L * minutes).toEpochMilli(),
                                member.id().toString())
                        .update())
                .isOne();
    }
}
