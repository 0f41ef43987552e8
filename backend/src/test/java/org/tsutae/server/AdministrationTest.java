package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.server.access.Role;
import org.tsutae.server.account.Accounts;

class AdministrationTest {
    private final Clinic clinic = Clinic.shared();
    private final Client admin = clinic.admin;

    @Test
    void aSiteIsRenamedButNeverToAnothersName() throws Exception {
        String id = admin.post("/admin/sites", "name", "<i>East</i>")
                .page()
                .select("label:contains(<i>East</i>) [name=siteIds]")
                .val();
        String form = "/admin/sites/" + id + "/name";
        Client.Reply refused = admin.postFrom("/admin", form, "name", "North");
        assertThat(refused.path()).isEqualTo("/admin");
        assertThat(refused.page().select("#refused").text()).contains("already a site");
        assertThat(admin.post(form, "name", "東病院").text()).contains("東病院").doesNotContain("East");
        assertThat(clinic.database
                        .sql(
                                "select action || changes from audit_entry where subject_id = ?::uuid and action like 'SITE%' order by sequence")
                        .param(id)
                        .query(String.class)
                        .list())
                .satisfiesExactly(
                        added -> assertThat(added).startsWith("SITE_ADDED"),
                        renamed -> assertThat(renamed).contains("SITE_RENAMED", "East", "東病院"));
    }

    @Test
    void anInvitationNamesWhatIsWrongWithIt() throws Exception {
        assertThat(admin.post("/admin/invitations", "role", "PARTNER").text()).contains("patient’s clinician");
        assertThat(admin.post("/admin/invitations", "role", "CLINICIAN").text()).contains("at least one site");
        assertThat(admin.post("/admin/invitations", "role", "CLINICIAN", "siteIds", "", "siteIds", "")
                        .status())
                .isEqualTo(400);
        assertThat(admin.post("/admin/invitations", "role", "KING").text()).contains("“role”");
        assertThat(admin.post(
                                "/admin/invitations",
                                "role",
                                "AUDITOR",
                                "studyIds",
                                UUID.randomUUID().toString())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aPendingInvitationIsListedAndCanBeRevoked() throws Exception {
        String link = clinic.invitation(Role.CLINICIAN, "siteIds", clinic.north.siteId(), clinic.south.siteId());
        var row = admin.open("/admin").page().select("#invitations li").last();
        assertThat(row.text()).contains("Clinician North, South");
        admin.post(row.select("form").attr("action"));
        assertThat(clinic.visitor().get(link).status()).isEqualTo(404);
    }

    @Test
    void aChangeOfScopeReachesOpenSessionsAtOnce() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        String northern = clinic.north.addPatient("Northern");
        String southern = clinic.south.addPatient("Southern");
        Accounts accounts = clinic.part(Accounts.class);
        int before = accounts.cliniciansAt(UUID.fromString(clinic.south.siteId()));
        member.client().open(northern);

        assertThat(admin.post(clinic.accountPage(member.username()) + "/scope", "siteIds", clinic.south.siteId())
                        .page()
                        .select("[name=siteIds][checked]")
                        .eachAttr("value"))
                .containsExactly(clinic.south.siteId());
        member.client().open(southern);
        assertThat(member.client().get(northern).status()).isEqualTo(404);
        assertThat(accounts.cliniciansAt(UUID.fromString(clinic.south.siteId())))
                .isEqualTo(before + 1);
        assertThat(clinic.database
                        .sql(
                                "select changes from audit_entry where subject_id = ? and action = 'ACCOUNT_SCOPE_CHANGED'")
                        .param(member.id())
                        .query(String.class)
                        .single())
                .containsSubsequence(clinic.north.siteId(), clinic.south.siteId());
    }

    @Test
    void aResearcherHoldsAStudyUntilItIsTakenAway() throws Exception {
        Member member = Member.of(Role.RESEARCHER);
        Accounts accounts = clinic.part(Accounts.class);
        UUID study = UUID.randomUUID();
        accounts.grantStudy(member.viewer(), study);
        assertThat(member.viewer().studyIds()).containsExactly(study);
        assertThat(accounts.staffOf(study))
                .extracting(Accounts.Member::name, Accounts.Member::role)
                .containsExactly(tuple("Test " + member.username(), Role.RESEARCHER));
        clinic.assignStudies(member.username());
        assertThat(accounts.staffOf(study)).isEmpty();
    }

    @Test
    void anAuditorIsInvitedToAStudyByItsTitle() throws Exception {
        UUID study = UUID.randomUUID();
        String title = "Study " + study;
        clinic.database
                .sql("insert into study values (?, ?, '')")
                .params(study, title)
                .update();
        try {
            String link = clinic.invitation(Role.AUDITOR, "studyIds", study.toString());
            assertThat(clinic.visitor().open(link).text()).contains("ethics auditor", title);
            String username = "auditor-" + study;
            Member auditor = Member.named(username, clinic.join(link, username));
            assertThat(auditor.viewer().studyIds()).containsExactly(study);
            assertThat(admin.open(auditor.page())
                            .page()
                            .select("label:has([checked])")
                            .text())
                    .isEqualTo(title);
        } finally {
            clinic.database.sql("delete from study where id = ?").param(study).update();
        }
    }

    @Test
    void disablingEndsSessionsAndTokensAndEnablingRevivesNoSession() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        Client unusedMeanwhile = member.inAnotherBrowser();
        String token = Clinic.apiToken(member.client());

        admin.post(member.page() + "/disabling");
        assertThat(Member.isSignedIn(member.client())).isFalse();
        member.client().api("/api/v1/sessions", token).assertProblem(401);
        assertThat(member.client().signIn(member.username(), Clinic.PASSWORD).text())
                .contains("is wrong");

        assertThat(admin.post(member.page() + "/reset").text()).contains("Enable it first");

        admin.post(member.page() + "/enabling");
        assertThat(Member.isSignedIn(unusedMeanwhile)).isFalse();
        Client again = member.inAnotherBrowser();
        assertThat(again.open("/api-tokens").text()).contains("Never used");
        assertThat(again.api("/api/v1/sessions", token).status()).isEqualTo(200);
        assertThat(again.open("/api-tokens").text()).contains("Last used");
        assertThat(member.trail()).containsSubsequence("API_TOKEN_MADE", "ACCOUNT_DISABLED", "ACCOUNT_ENABLED");
    }

    @Test
    void disablingVoidsAResetLinkForGood() throws Exception {
        Member member = Member.of(Role.AUDITOR);
        String link = member.resetLink();
        admin.post(member.page() + "/disabling");
        admin.post(member.page() + "/enabling");
        assertThat(clinic.visitor().get(link).status()).isEqualTo(404);
    }

    @Test
    void aResetEndsAllAccessAtOnceAndOnlyItsLatestLinkWorks() throws Exception {
        Member member = Member.of(Role.CLINICIAN);
        String token = Clinic.apiToken(member.client());
        String replaced = member.resetLink();
        String link = member.resetLink();
        Client browser = clinic.visitor();
        assertThat(Member.isSignedIn(member.client())).isFalse();
        assertThat(browser.signIn(member.username(), Clinic.PASSWORD).text()).contains("is wrong");
        browser.api("/api/v1/sessions", token).assertProblem(401);
        assertThat(browser.get(replaced).status()).isEqualTo(404);
        assertThat(Member.setPassword(browser, link, "short").status()).isEqualTo(400);
        assertThat(Member.setPassword(browser, link, "a brand new password").text())
                .contains("new password is set");
        assertThat(browser.get(link).status()).isEqualTo(404);

        assertThat(browser.signIn(member.username(), "a brand new password").path())
                .isEqualTo("/patients");
        assertThat(member.trail()).containsSubsequence("API_TOKEN_REVOKED", "RESET_LINK_ISSUED", "PASSWORD_RESET");
    }

    @Test
    void anAdministratorGetsNoOtherRoleAndNoShortCutToTheirOwnAccount() throws Exception {
        Member self = Member.of(Role.ADMIN);
        Client client = self.client();
        assertThat(client.post(self.page() + "/scope", "siteIds", clinic.north.siteId())
                        .status())
                .isEqualTo(400);
        assertThat(client.post(self.page() + "/reset").status()).isEqualTo(400);
        assertThat(client.post(self.page() + "/second-factor/removal").status()).isEqualTo(400);
        String link = client.post("/admin/invitations", "role", "CLINICIAN", "siteIds", clinic.north.siteId())
                .page()
                .select("#invitation-link")
                .val();
        assertThat(Member.setPassword(client, link, Clinic.PASSWORD).text()).contains("cannot take another role");

        admin.post(self.page() + "/disabling");
        assertThat(clinic.visitor().get(link).status()).isEqualTo(404);
    }

    @Test
    void healthCountsHomesWithoutNamingThem() throws Exception {
        Bedside silent = new Bedside(clinic.north, "Unnamed in health");
        Bedside behind = new Bedside(clinic.north);
        Document before = admin.open("/admin/health").page();
        behind.checkIn(Instant.now(), 100);
        clinic.database
                .sql("update device set last_seen_at = now() - interval '73 hours' where id = ?")
                .param(silent.grant.deviceId())
                .update();

        Document after = admin.open("/admin/health").page();
        for (String count : List.of("#silent", "#backed-up")) {
            assertThat(Integer.parseInt(after.select(count).text()))
                    .isEqualTo(Integer.parseInt(before.select(count).text()) + 1);
        }
        assertThat(after.select("#migrations").text()).endsWith("0 waiting");
        assertThat(after.select("#disk").text()).matches("[\\d,.]+ GB free of [\\d,.]+ GB");
        assertThat(after.select("#audit-entries").text())
                .isEqualTo(clinic.database
                        .sql("select count(*)::text from audit_entry")
                        .query(String.class)
                        .single());
        assertThat(after.html()).doesNotContain("Unnamed in health", silent.patient);
        assertThat(clinic.north.client().get("/admin/health").status()).isEqualTo(404);
    }

    @Test
    void everyAccountPageIsInBothLanguagesUnderTheStrictPolicy() throws Exception {
        Member self = Member.of(Role.ADMIN);
        Member secured = Member.of(Role.AUDITOR);
        Authenticator.setUp(secured.client());
        Map<Client, List<String>> pages = Map.of(
                self.client(),
                        List.of(
                                "/admin",
                                "/admin/health",
                                self.page(),
                                secured.page(),
                                "/account",
                                "/account/second-factor"),
                secured.client(), List.of("/account"),
                secured.inAnotherBrowser(),
                        List.of("/login/code", Member.of(Role.RESEARCHER).resetLink()));
        for (var visit : pages.entrySet()) {
            for (String path : visit.getValue()) {
                for (String language : List.of("ja", "en")) {
                    Client.Reply reply = visit.getKey().open(path + "?lang=" + language);
                    assertThat(path).endsWith(reply.path());
                    assertThat(reply.page().select("style, [style], script:not([src]), [^on]"))
                            .isEmpty();
                    assertThat(reply.header("Cache-Control")).contains("no-store");
                    assertThat(reply.header("Content-Security-Policy"))
                            .contains("default-src 'none'", "form-action 'self'", "frame-ancestors 'none'")
                            .doesNotContain("unsafe");
                }
            }
        }
    }
}
