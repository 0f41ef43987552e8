package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.util.function.Predicate;

/** A partner at the demo's bedside, and on its clinic's pages. */
record PartnerDay(Browser browser, RunningDemo demo) {
    void firstWord() {
        assertThat(demo.program.out()).contains(demo.console(), demo.server());
        BedsidePartner partner = new BedsidePartner(browser.newPage("en"), demo.console());
        partner.addMyself("Newcomer");
        partner.findWord("en", "animal", "otter");
        Browser.look(partner.page, "demo-accepted-en");

        Page clinic = browser.newPage("en");
        clinic.navigate(partner.page.getAttribute("#clinic-page", "href"));
        Browser.look(clinic, "demo-login-en");
        clinic.click("main button[type=submit]");
        clinic.waitForSelector("form[action='/logout']");
        awaitText(clinic, text -> text.contains("otter"));
        assertThat(clinic.locator("a.listed-word").allTextContents()).contains("otter");
        partner.press("#finish");
        partner.page.close();
    }

    void wordsAndConsent() {
        Desk desk = new Desk(browser, demo, "partner");
        assertThat(desk.page.locator(".listed-word").allTextContents())
                .containsSubsequence("sister", "garden", "music");
        desk.look("partner-words");
        desk.follow(".listed-word:text-is('sister')");
        assertThat(desk.text()).contains("Who should visit?", "Simulated");

        desk.follow("header nav a:text-is('Dictionary')");
        desk.send("form[method=post][action$='/dictionary']", "text", "Biscuit");
        assertThat(desk.text()).contains("Biscuit");
        exchangeWordsWithTheBedside(desk);

        desk.follow("header nav a:text-is('Consent')");
        desk.follow("#care .read-form");
        desk.send(
                "#sign",
                "CARE_SHARING",
                "accepted",
                "RAW_SIGNALS",
                "accepted",
                "PUBLICATION",
                "accepted",
                "password",
                desk.password);
        desk.send("#care .withdraw", "modules", "PUBLICATION", "erase", "false", "password", desk.password);
        assertThat(desk.page.getAttribute("#care [data-module=PUBLICATION]", "data-state"))
                .isEqualTo("WITHDRAWN");
        desk.look("partner-consent");
    }

    /** The same contact also replaces the home's token, which the clinician has asked for. */
    private void exchangeWordsWithTheBedside(Desk partner) {
        Desk clinician = new Desk(browser, demo, "north");
        clinician.follow("a:has-text('Demo Patient A')");
        clinician.send("form[action$='/rotation']");
        assertThat(clinician.text()).contains("New token");

        BedsidePartner bedside = new BedsidePartner(browser.newPage("en"), demo.console());
        bedside.addMyself("Test Nurse");
        bedside.press("nav a[href='/words']");
        bedside.page.fill("[name=text]", "Marmalade");
        bedside.press("#add");
        awaitText(partner.page, text -> text.contains("Marmalade"));
        awaitText(bedside.page, text -> text.contains("Biscuit"));
        awaitText(clinician.page, text -> !text.contains("New token"));
        bedside.awaitSync("UP_TO_DATE");
        bedside.page.close();
    }

    private static void awaitText(Page page, Predicate<String> wanted) {
        Browser.askUntil(page, () -> {
            page.reload();
            return wanted.test(page.innerText("main"));
        });
    }
}
