package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.Media;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A clinician keeps patients' records at the demo. */
record ClinicianDay(Browser browser, RunningDemo demo) {
    void fromAdmissionToErasure() {
        Desk desk = new Desk(browser, demo, "north");
        assertThat(desk.text()).contains("Demo Patient A", "目高").doesNotContain("Patient C");
        desk.send("form[action='/patients']", "name", "Test Patient (fictional)");
        assertThat(desk.text()).contains("no consent to share");
        desk.tab("Clinical record");
        desk.send("#details", "diagnosis", "ALS", "stage", "CLIS");
        desk.send("#scores", "day", "2025-06-01", "total", "12");
        desk.send("#scores", "total", "3");
        desk.send("#notes", "text", "Best in the morning.");
        desk.look("record");

        desk.tab("Partners");
        desk.send("#add-partner", "name", "Test Spouse", "relationship", "wife");
        desk.send(".partner details", "basis", "Test court order");
        desk.look("partners");

        desk.tab("Consent");
        desk.follow("#care .read-form");
        desk.look("sign");
        desk.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(desk.text()).contains("Witness", "I decline").doesNotContain("Your password");
        Browser.screenshot(desk.page, "server-sign-print-en");
        desk.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        desk.send(
                "#sign",
                "CARE_SHARING",
                "accepted",
                "RAW_SIGNALS",
                "accepted",
                "PUBLICATION",
                "declined",
                "authorityId",
                "Test Spouse · Legal representative",
                "witness",
                "Test Witness",
                "password",
                "a wrong password");
        assertThat(desk.page.isChecked("[name=PUBLICATION][value=declined]"))
                .as("what was chosen survives a refusal")
                .isTrue();
        desk.lookAsItIs("sign-refused");
        desk.page.setInputFiles("[name=scan]", new FilePayload("paper.png", "image/png", desk.page.screenshot()));
        desk.send("#sign", "password", desk.password);
        desk.follow("#care .signed-copy");
        assertThat(desk.text()).contains("Test Spouse", "Test Witness", "Test court order");
        assertThat(desk.page
                        .waitForDownload(() -> desk.page.click("#scan button"))
                        .suggestedFilename())
                .endsWith(".png");
        desk.look("signed-copy");

        desk.follow(".back a");
        desk.follow("article:has-text('Words at home') .read-form");
        desk.send(
                "#sign",
                "STUDY_PARTICIPATION",
                "accepted",
                "RAW_SIGNALS",
                "accepted",
                "WORD_CONTENT",
                "declined",
                "SECONDARY_USE",
                "declined",
                "PUBLICATION",
                "declined",
                "witness",
                "Test Witness",
                "means",
                "Eye movement",
                "password",
                desk.password);
        desk.send(".enrol");
        assertThat(desk.text()).contains("Enrolled");
        desk.tab("Adverse events");
        desk.send(
                "#report",
                "severity",
                "MODERATE",
                "relation",
                "POSSIBLE",
                "description",
                "A headache after the fitting");
        desk.look("patient-adverse-events");

        desk.tab("Consent");
        desk.send("#care .withdraw", "modules", "CARE_SHARING", "erase", "true", "password", desk.password);
        desk.look("consent");
        desk.send("#erasure", "password", desk.password);
        desk.tab("Access and changes");
        assertThat(desk.text()).contains("Erased data", "stage: CLIS");
        desk.look("history");
        desk.tab("Clinical record");
        desk.send("#closing", "closure", "CARE_ENDED");
        desk.tab("Consent");
        desk.send("#record-erasure", "password", desk.password);
        desk.go("/patients");
        assertThat(desk.text()).contains("Erased").doesNotContain("Test Patient");
        desk.look("caseload");
        desk.follow("a:has-text('Demo Patient A')");
        desk.send("#devices details", "name", "By the window");
        desk.look("overview");
    }

    void hearing() {
        Desk desk = new Desk(browser, demo, "north");
        desk.follow("a:has-text('Demo Patient E')");
        assertThat(desk.text()).contains("radio");
        desk.tab("Hearing");
        assertThat(desk.page.locator("#hearing-checks tbody tr").count()).isEqualTo(2);
        desk.look("hearing");
        if (Browser.TAKES_SCREENSHOTS) {
            desk.follow("#hearing-checks tbody tr:last-child a");
            desk.follow("#go-eeg");
            desk.look("demo-eeg");
        }
    }

    void spellers() {
        Desk desk = new Desk(browser, demo, "north");
        desk.follow("a:has-text('デモ患者F')");
        desk.tab("Spellers");
        assertThat(desk.page.locator("#visits-AUDITORY tbody tr").count()).isEqualTo(2);
        assertThat(desk.page.locator("[data-standing=confirmed] .words").allTextContents())
                .containsExactly("ありがとう。", "みず。");
        desk.look("spellers");
    }

    /** By keyboard, first without the day that a table lacks. */
    void importing() {
        byte[] table = IntStream.range(0, 1500)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "%.3f,%.3f,%s%n",
                        Math.sin(i / 20.0),
                        Math.sin(i / 1.5) + i / 300.0,
                        i % 250 == 50 ? "計算" : ""))
                .collect(Collectors.joining("", "left,right,marker\n", ""))
                .getBytes(StandardCharsets.UTF_8);
        FilePayload file = new FilePayload("外来 (Taro's).csv", "text/csv", table);
        Desk desk = new Desk(browser, demo, "north");
        Page page = desk.page;
        desk.follow("a:has-text('Demo Patient A')");
        page.setInputFiles("#import-form [name=file]", file);
        page.fill("#import-form [name=rate]", "0");
        page.press("#import-form button", "Enter");
        page.waitForSelector("#import-form [role=alert]:has-text('above 0')");
        page.fill("#import-form [name=rate]", "10");
        page.press("#import-form button", "Enter");
        page.waitForSelector("#import-failed:has-text('no possible date')");
        desk.look("import-failed");

        page.setInputFiles("#import-form [name=file]", file);
        page.fill("#import-form [name=rate]", "10");
        page.fill("#import-form [name=day]", "2025-06-01");
        page.press("#import-form button", "Enter");
        page.waitForSelector("#imported-by");
        assertThat(page.innerText("#file")).contains(file.name, "149.9 s");
        assertThat(page.locator(".trace .line").count()).isEqualTo(2);
        desk.look("imported-session");
        desk.follow("#recording-waves [rel=next]");
        assertThat(page.inputValue("[name=from]")).isEqualTo("60");
        assertThat(page.waitForDownload(() -> page.click("#original")).path()).hasBinaryContent(table);
    }
}
