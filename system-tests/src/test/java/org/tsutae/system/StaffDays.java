package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Those who meet no patient by name: the demo's researcher, auditor and administrator. */
record StaffDays(Browser browser, RunningDemo demo) {
    private static final String STUDY = "a.listed-study:has-text('Words at home')";

    void researcher() {
        Desk desk = new Desk(browser, demo, "researcher");
        desk.follow(STUDY);
        desk.tab("Participants");
        desk.look("participants");
        desk.follow("tr:has(td:text-is('4')) a.pseudonym");
        desk.look("participant");
        desk.follow("#sessions a");
        desk.page.locator(".transcript .question").first().scrollIntoViewIfNeeded();
        desk.page.waitForSelector(".waves canvas");
        assertThat(desk.text())
                .contains("Study: Words at home", "The partner started the session.", "NIRS, ")
                .doesNotContain("Demo Patient", "Demo Partner");
        desk.lookAsItIs("research-session");
        assertThat(desk.sessions().toString())
                .contains("garden", "autumn")
                .doesNotContain("music", "目高", "背中", "patientId");

        desk.go("/studies");
        desk.send("form[action='/studies']", "title", "Test study (fictional)", "summary", "Shorter trials");
        desk.send("#add-site");
        desk.send("#status", "status", "SUSPENDED", "reason", "Not funded yet");
        desk.look("study");
        desk.tab("Protocol");
        desk.send("#new-version", "description", "Twice a week", "sessionsPerWeek", "2", "nirs.paper.cost", "100");
        assertThat(desk.text()).contains("Waiting for approval");
        desk.look("protocol");
        desk.tab("Consent form");
        desk.send("#new-version", "en.title", "Test form");
        assertThat(desk.text()).contains("Waiting for approval", "Test form");
        desk.look("forms");
        desk.tab("Dictionary");
        desk.look("study-dictionary");
        desk.go("/studies");
        desk.look("studies");
    }

    void auditor() throws IOException {
        Desk desk = new Desk(browser, demo, "auditor");
        desk.look("auditor-studies");
        desk.follow("a:has-text('Protocols to approve: 1')");
        desk.lookAsItIs("review");
        desk.send(".review", "remark", "Agreed");
        assertThat(desk.page.innerText(".version h2")).contains("Version 2", "In force");
        desk.tab("Overview");
        desk.send("#approve-site", "number", "TEST-9", "lastDay", "2099-12-31");
        desk.look("approvals");

        desk.tab("Exceptions");
        assertThat(desk.text()).contains("Recorded after withdrawal", "Patient tired or unwell");
        desk.look("exceptions");
        desk.follow("tr:has-text('Recorded after withdrawal') a.pseudonym");
        desk.look("timeline");
        String participant = desk.page.url();
        desk.follow("#sessions li:nth-last-child(2) a");
        assertThat(desk.text()).doesNotContain("autumn");
        desk.lookAsItIs("auditor-session");
        desk.send("#ask-reason", "reason", "Checking the word");
        assertThat(desk.text()).contains("autumn");
        desk.page.navigate(participant);
        desk.follow(".signed-copy");
        desk.look("signature-reason");
        desk.send("#ask-reason", "reason", "Checking the signature");
        assertThat(desk.text()).contains("Demo Patient C");

        desk.page.navigate(participant);
        desk.tab("Adverse events");
        desk.send(".adverse-event:has-text('Red skin')", "text", "The skin has healed.", "closes", "true");
        desk.look("adverse-events");

        desk.go("/audit");
        desk.look("audit");
        desk.send("#search", "action", "SIGNED_FORM_OPENED", "actor", "Demo Auditor");
        assertThat(Files.readAllLines(desk.page
                        .waitForDownload(() -> desk.page.click("#export"))
                        .path()))
                .hasSize(2)
                .last()
                .asString()
                .contains("Checking the signature");
        desk.follow("a[href='/audit/verification']");
        desk.page.setInputFiles(
                "[name=checkpoint]",
                desk.page
                        .waitForDownload(() -> desk.page.click("#take-checkpoint button"))
                        .path());
        desk.send("#kept-checkpoint");
        assertThat(desk.text()).contains("is intact", "that your checkpoint saw");
        desk.look("verification");
    }

    void administrator() {
        Desk desk = new Desk(browser, demo, "admin");
        desk.send("form[action='/admin/sites']", "name", "Test Clinic East");
        desk.send("#invite-AUDITOR");
        assertThat(desk.page.inputValue("#invitation-link")).contains("/invitations/");
        desk.go("/care-form");
        desk.send("#new-version", "en.title", "Sharing with the test clinic");
        assertThat(desk.page.innerText(".version h2")).contains("Version 2", "In force");
        desk.look("care-form");
        desk.go("/audit");
        desk.look("admin-audit");
        for (String path : List.of("/admin", "/admin/health", "/audit")) {
            desk.go(path);
            assertThat(desk.text()).doesNotContain("Demo Patient", "Demo Partner", "デモ");
        }
        assertThat(desk.sessions()).isEmpty();
        desk.send("form[action='/logout']");
        desk.look("demo-login");
    }
}
