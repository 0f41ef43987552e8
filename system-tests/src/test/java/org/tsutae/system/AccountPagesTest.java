package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The account pages of the packaged server, in a browser: each is accessible, and none breaks the security policy. */
@Tag("thorough")
class AccountPagesTest {
    private static final String BASE_32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

    @TempDir
    Path folder;

    @Test
    void anAdministratorKeepsAccountsAndAClinicianSecuresTheirs() throws Exception {
        try (Browser browser = Browser.launch();
                RunningClinic clinic = new RunningClinic(folder, browser, "en-US")) {
            Page own = clinic.clinician.page;
            own.click("a[href='/account']");
            Browser.lookInBothLanguages(own, "accounts-account");
            own.click("a[href='/account/second-factor']");
            Browser.lookInBothLanguages(own, "accounts-second-factor");
            own.fill("[name=code]", codeOf(own.inputValue("#totp-key")));
            own.fill("[name=currentPassword]", RunningClinic.PASSWORD);
            own.click("main button[type=submit]");
            String recoveryCode =
                    own.inputValue("#recovery-codes").lines().findFirst().orElseThrow();
            Browser.look(own, "accounts-recovery-codes");

            own.click("form[action='/logout'] button");
            own.fill("#username", "clinician");
            own.fill("#password", RunningClinic.PASSWORD);
            own.click("main button[type=submit]");
            own.waitForURL("**/login/code");
            Browser.lookInBothLanguages(own, "accounts-code");
            own.fill("[name=code]", recoveryCode);
            own.click("main button[type=submit]");
            own.waitForURL("**/patients");

            Page admin = clinic.admin;
            admin.click("#invite-CLINICIAN summary");
            admin.click("#invite-CLINICIAN button");
            assertThat(admin.textContent("#refused")).contains("at least one site");
            admin.check("#invite-CLINICIAN [name=siteIds]");
            admin.click("#invite-CLINICIAN button");
            admin.click("#invite-AUDITOR summary");
            Browser.look(admin, "accounts-invited");
            Browser.lookInBothLanguages(admin, "accounts-admin");
            admin.click("a[href='/admin/health']");
            Browser.lookInBothLanguages(admin, "accounts-health");
            admin.click("nav a[href='/admin']");
            admin.click("#accounts tr:has-text('Test clinician') a");
            Browser.lookInBothLanguages(admin, "accounts-staff");

            admin.onceDialog(Dialog::accept);
            admin.click("form[action$='/disabling'] button");
            admin.waitForSelector("form[action$='/enabling']");
            own.navigate(clinic.url + "/patients");
            assertThat(own.url()).endsWith("/login");

            admin.click("form[action$='/enabling'] button");
            admin.onceDialog(Dialog::accept);
            admin.click("form[action$='/reset'] button");
            own.navigate(admin.inputValue("#invitation-link"));
            Browser.lookInBothLanguages(own, "accounts-reset");
            assertThat(browser.errors()).isEmpty();
            assertThat(clinic.complaints()).isEmpty();
        }
    }

    /** What an authenticator app would show now, by RFC 6238. */
    private static String codeOf(String key) throws Exception {
        // The leading 1 keeps any leading zeros of the key.
        BigInteger bits = BigInteger.ONE;
        for (char symbol : key.replace(" ", "").toCharArray()) {
            bits = bits.shiftLeft(5).add(BigInteger.valueOf(BASE_32.indexOf(symbol)));
        }
        Mac mac = Mac.getInstance("HmacSHA1");
        mac.init(new SecretKeySpec(bits.toByteArray(), 1, 20, "HmacSHA1"));
        byte[] hash = mac.doFinal(ByteBuffer.allocate(8)
                .putLong(Instant.now().getEpochSecond() / 30)
                .array());
        int number = ByteBuffer.wrap(hash).getInt(hash[19] & 0xF) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    }
}
