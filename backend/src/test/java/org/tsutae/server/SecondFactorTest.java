package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.server.access.Role;

class SecondFactorTest {
    private final Clinic clinic = Clinic.shared();
    private Member member;

    @BeforeEach
    void aClinician() throws Exception {
        member = Member.of(Role.CLINICIAN);
    }

    @Test
    void theQrCodeHoldsTheKeyThatIsShown() throws Exception {
        Document page = member.client().open("/account/second-factor").page();
        int quietZone = 4;
        int size = Integer.parseInt(
                page.select("svg").attr("viewBox").substring("0 0 ".length()).split(" ", -1)[0]);
        BitMatrix modules = new BitMatrix(size - 2 * quietZone);
        Pattern.compile("M(\\d+) (\\d+)")
                .matcher(page.select("svg path").attr("d"))
                .results()
                .forEach(dark -> modules.set(
                        Integer.parseInt(dark.group(1)) - quietZone, Integer.parseInt(dark.group(2)) - quietZone));
        assertThat(new Decoder().decode(modules).getText())
                .isEqualTo(
                        "otpauth://totp/Tsutae:%s?secret=%s&issuer=Tsutae",
                        member.username(), page.select("#totp-key").val().replace(" ", ""));
    }

    @Test
    void turningItOnNeedsThePasswordAndACodeAndEndsOtherSessions() throws Exception {
        Client other = member.inAnotherBrowser();
        String key = member.client()
                .open("/account/second-factor")
                .page()
                .select("#totp-key")
                .val();
        String code = new Authenticator(key.replace(" ", ""), List.of()).code(0);
        assertThat(own("/second-factor", "not the password", code).text()).contains("password is wrong");
        assertThat(own("/second-factor", Clinic.PASSWORD, "12\0").text()).contains("code is wrong");
        assertThat(Member.isSignedIn(other)).isTrue();

        Authenticator app = Authenticator.setUp(member.client());
        assertThat(app.key()).isEqualTo(key.replace(" ", ""));
        assertThat(Member.isSignedIn(other)).isFalse();
        assertThat(member.client().open("/account/second-factor").response().body())
                .doesNotContain(key, app.recoveryCodes().get(0));
        assertThat(own("/second-factor", Clinic.PASSWORD, code).text()).contains("already have");
    }

    @Test
    void nothingIsReachableBetweenPasswordAndCode() throws Exception {
        Authenticator app = Authenticator.setUp(member.client());
        Client browser = clinic.visitor();
        assertThat(browser.post("/login/code", "code", app.code(30)).path()).isEqualTo("/login");
        assertThat(browser.signIn(member.username(), Clinic.PASSWORD).path()).isEqualTo("/login/code");
        assertThat(browser.post("/api-tokens", "name", "early").path()).isEqualTo("/login");
        for (String path : List.of("/", "/patients", "/account/second-factor", "/account")) {
            assertThat(browser.get(path).path()).isEqualTo("/login");
        }
        assertThat(member.trail()).endsWith("SECOND_FACTOR_SET", "SECOND_FACTOR_ASKED");
        assertThat(browser.post("/login/code", "code", app.code(30)).path()).isEqualTo("/account");
        assertThat(member.trail()).endsWith("SIGNED_IN");
    }

    @Test
    void aCodeWorksOnceEvenInARaceAndOnlyNearItsTime() throws Exception {
        Authenticator app = Authenticator.setUp(member.client());
        assertThat(entersWith(app.code(150))).isFalse();
        String code = app.code(30);
        assertThat(Clinic.race(3, () -> entersWith(code))).containsExactlyInAnyOrder(true, false, false);
        assertThat(entersWith(app.code(-30))).isFalse();
    }

    @Test
    void eachRecoveryCodeWorksOnceUntilAllAreReplaced() throws Exception {
        List<String> codes = Authenticator.setUp(member.client()).recoveryCodes();
        assertThat(codes).hasSize(8).doesNotHaveDuplicates();
        assertThat(entersWith(codes.get(0).toLowerCase(Locale.ROOT).replace('-', '\u3000')))
                .isTrue();
        assertThat(entersWith(codes.get(0))).isFalse();
        assertThat(member.client().open("/account").text()).contains("codes left: 7");

        String fresh = own("/recovery-codes", Clinic.PASSWORD, codes.get(1))
                .page()
                .select("#recovery-codes")
                .val();
        assertThat(entersWith(codes.get(2))).isFalse();
        assertThat(entersWith(fresh.lines().findFirst().orElseThrow())).isTrue();
        assertThat(member.trail()).contains("RECOVERY_CODE_USED", "RECOVERY_CODES_REPLACED");
    }

    @Test
    void fiveWrongCodesStopGuessingThoughThePasswordIsGivenAgain() throws Exception {
        Authenticator app = Authenticator.setUp(member.client());
        for (int i = 0; i < 5; i++) {
            assertThat(entersWith("wrong")).isFalse();
        }
        assertThat(member.inAnotherBrowser()
                        .post("/login/code", "code", app.code(30))
                        .text())
                .contains("Too many");
        assertThat(member.trail()).filteredOn("SIGN_IN_FAILED"::equals).hasSize(5);
    }

    @Test
    void aResetLinkLeavesItInPlaceAndVoidsAHalfDoneSignIn() throws Exception {
        Authenticator app = Authenticator.setUp(member.client());
        Client halfWay = member.inAnotherBrowser();
        Client browser = clinic.visitor();
        Member.setPassword(browser, member.resetLink(), Clinic.PASSWORD);
        assertThat(halfWay.post("/login/code", "code", app.code(30)).path()).isEqualTo("/login");
        assertThat(Member.isSignedIn(browser)).isFalse();
        assertThat(browser.signIn(member.username(), Clinic.PASSWORD).path()).isEqualTo("/login/code");
    }

    @Test
    void itsOwnerTurnsItOffOnlyWithACode() throws Exception {
        Authenticator app = Authenticator.setUp(member.client());
        assertThat(own("/second-factor/removal", Clinic.PASSWORD, "").status()).isEqualTo(400);
        assertThat(Member.isSignedIn(member.inAnotherBrowser())).isFalse();
        own("/second-factor/removal", Clinic.PASSWORD, app.code(30));
        assertThat(Member.isSignedIn(member.inAnotherBrowser())).isTrue();
    }

    @Test
    void anAdministratorClearsALostOneWhichSignsTheLostPhoneOut() throws Exception {
        Authenticator.setUp(member.client());
        clinic.admin.post(member.page() + "/second-factor/removal");
        assertThat(member.trail()).endsWith("SECOND_FACTOR_REMOVED");
        assertThat(Member.isSignedIn(member.client())).isFalse();
        assertThat(Member.isSignedIn(member.inAnotherBrowser())).isTrue();
    }

    private boolean entersWith(String code) throws Exception {
        Client browser = member.inAnotherBrowser();
        browser.post("/login/code", "code", code);
        return Member.isSignedIn(browser);
    }

    private Client.Reply own(String form, String password, String code) throws Exception {
        return member.client().post("/account" + form, "currentPassword", password, "code", code);
    }
}
