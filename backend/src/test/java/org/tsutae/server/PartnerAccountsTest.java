package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.account.Invitations;

class PartnerAccountsTest {
    private final Clinic clinic = Clinic.shared();
    private final Accounts accounts = clinic.part(Accounts.class);
    private final Viewer clinician = accounts.viewer("north").orElseThrow();
    private final UUID partnerId = UUID.randomUUID();
    private UUID patientId;
    private Member partner;

    @BeforeEach
    void aPartnerJoins() throws Exception {
        patientId = UUID.fromString(clinic.north.addPatient("Cared for").substring("/patients/".length()));
        String username = "spouse-" + UUID.randomUUID();
        partner = Member.named(username, clinic.join(link(partnerId), username));
    }

    @Test
    void theAccountHasThePartnersIdAndPatient() {
        assertThat(partner.id()).isEqualTo(partnerId);
        assertThat(partner.viewer().patientId()).isEqualTo(patientId);
        assertThat(accounts.exists(partnerId)).isTrue();
        assertThat(accounts.namesOf(List.of(partnerId, clinician.accountId()))).containsOnlyKeys(clinician.accountId());
    }

    @Test
    void theAdministratorNeitherSeesNorTouchesIt() throws Exception {
        link(partnerId);
        assertThat(clinic.admin.open("/admin").response().body())
                .doesNotContain(partner.username(), partnerId.toString());
        assertThat(clinic.admin.get(partner.page()).status()).isEqualTo(404);
        for (String form : List.of("/reset", "/disabling", "/enabling", "/scope", "/second-factor/removal")) {
            assertThat(clinic.admin.post(partner.page() + form).status())
                    .as(form)
                    .isEqualTo(404);
        }
    }

    @Test
    void aNewLinkResetsThePasswordButNeverOfAnotherKindOfAccount() throws Exception {
        String replaced = link(partnerId);
        Member.setPassword(clinic.visitor(), link(partnerId), "a brand new password");
        assertThat(clinic.visitor().get(replaced).status()).isEqualTo(404);
        assertThat(Member.isSignedIn(partner.client())).isFalse();
        assertThat(partner.client()
                        .signIn(partner.username(), "a brand new password")
                        .path())
                .isEqualTo("/account");
        assertThatThrownBy(() -> link(clinician.accountId())).isInstanceOf(Absent.class);
    }

    @Test
    void changingThePasswordVoidsAnUnusedLink() throws Exception {
        String link = link(partnerId);
        String chosen = "a brand new password";
        partner.client()
                .post(
                        "/account/password",
                        "currentPassword",
                        Clinic.PASSWORD,
                        "password",
                        chosen,
                        "passwordAgain",
                        chosen);
        assertThat(clinic.visitor().get(link).status()).isEqualTo(404);
    }

    @Test
    void endingAPartnerEndsTheirSessionAndLink() throws Exception {
        String link = link(partnerId);
        accounts.endPartner(clinician, partnerId);
        assertThat(Member.isSignedIn(partner.client())).isFalse();
        assertThat(clinic.visitor().get(link).status()).isEqualTo(404);
        assertThat(partner.trail()).endsWith("INVITATION_REVOKED", "ACCOUNT_DISABLED");
    }

    @Test
    void erasureLeavesNoNameOfAnyPartner() throws Exception {
        clinic.join(link(UUID.randomUUID()), "child-" + UUID.randomUUID());
        String unused = link(UUID.randomUUID());
        Authenticator.setUp(partner.client());
        Clinic.apiToken(partner.client());

        accounts.forgetPartnersOf(clinician, patientId);
        assertThat(Member.isSignedIn(partner.client())).isFalse();
        assertThat(clinic.visitor().get(unused).status()).isEqualTo(404);
        assertThat(clinic.database
                        .sql("select name || username || password_hash from account where patient_id = ?")
                        .param(patientId)
                        .query(String.class)
                        .list())
                .containsExactly("", "");
        assertThat(partner.trail()).endsWith("SECOND_FACTOR_REMOVED", "API_TOKEN_REVOKED", "ACCOUNT_FORGOTTEN");
        assertThatThrownBy(() -> link(partnerId)).isInstanceOf(Absent.class);
    }

    private String link(UUID id) {
        return clinic.part(Invitations.class)
                .invitePartner(clinician, patientId, id)
                .link()
                .toString();
    }
}
