package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer does, following only what the demo prints and shows. */
class DemoTest {
    @Test
    void aNewcomerPicksAWordAndFindsItAtTheClinicEvenAfterARestart(@TempDir Path folder) {
        int port = FreePorts.run(4);
        try (Browser browser = Browser.launch()) {
            Page clinic = browser.newPage("en");
            try (RunningDemo demo = new RunningDemo(folder, port)) {
                assertThat(demo.program.out()).contains(demo.console(), demo.server());
                BedsidePartner partner = new BedsidePartner(browser.newPage("en"), demo.console());
                partner.addMyself("Newcomer");
                partner.findWord("en", "animal", "otter", "otter");
                Browser.look(partner.page, "demo-accepted-en");

                clinic.navigate(partner.page.getAttribute("#clinic-page", "href"));
                Browser.look(clinic, "demo-login-en");
                clinic.click("main button[type=submit]");
                clinic.waitForSelector("form[action='/logout']");
                awaitOtter(clinic);
                assertThat(browser.errors()).isEmpty();
                partner.page.close();
            }
            try (RunningDemo again = new RunningDemo(folder, port)) {
                clinic.navigate(again.server());
                awaitOtter(clinic);
            }
        }
    }

    private static void awaitOtter(Page clinic) {
        clinic.waitForCondition(() -> {
            clinic.reload();
            return clinic.locator("a.listed-word").allTextContents().contains("otter");
        });
    }
}
