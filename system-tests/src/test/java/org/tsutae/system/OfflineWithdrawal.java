package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.tsutae.protocol.Sha256;
import tools.jackson.databind.JsonNode;

/** A family withdraws at the clinic while their home is offline and has not heard. */
final class OfflineWithdrawal {
    private OfflineWithdrawal() {}

    /** Stops this demo, and starts it again for a while. */
    static void play(Browser browser, RunningDemo running, Path folder, int port) throws IOException {
        Path home = folder.resolve("homes/B");
        List<JsonNode> researched;
        Set<Sha256> rawBefore;
        try (RunningDemo demo = running) {
            researched = new Desk(browser, demo, "researcher").sessions();

            Desk clinician = new Desk(browser, demo, "north");
            clinician.follow("a:has-text('デモ患者B')");
            clinician.tab("Consent");
            clinician.send(
                    "article:has-text('Words at home') .withdraw",
                    "modules",
                    "STUDY_PARTICIPATION",
                    "erase",
                    "false",
                    "password",
                    clinician.password);
            clinician.send(
                    "#care .withdraw", "modules", "RAW_SIGNALS", "erase", "false", "password", clinician.password);
            rawBefore = HomeFolder.blobNames(folder.resolve("raw"));
        }
        try (Program check = Program.server("audit", "verify", "--dir", folder.toString())) {
            check.awaitLine("The audit trail is intact");
        }

        try (Program agent = BedsidePartner.startAgent(home, port + 4, "--speed", "200")) {
            BedsidePartner partner = new BedsidePartner(browser.newPage("en"), "http://localhost:" + (port + 4));
            partner.addMyself("Test Partner");
            partner.page.locator("[name=study]:not([value=''])").check();
            askOneQuestion(partner, "study", "Asked after the withdrawal");
            partner.awaitSync("OFFLINE");

            try (RunningDemo demo = new RunningDemo(folder, port)) {
                partner.awaitSync("UP_TO_DATE");
                assertThat(Integer.parseInt(partner.page.getAttribute("#held", "data-count")))
                        .isPositive();
                assertThat(HomeFolder.blobNames(folder.resolve("raw")))
                        .as("no raw data left the home")
                        .isEqualTo(rawBefore);

                Desk auditor = new Desk(browser, demo, "auditor");
                String session = auditor.sessions().get(0).get("id").asString();
                auditor.follow("a:has-text('Exceptions: 3')");
                assertThat(auditor.page.innerText("[data-session='" + session + "']"))
                        .contains("Recorded after withdrawal", "Withheld");

                Desk researcher = new Desk(browser, demo, "researcher");
                assertThat(researcher.sessions()).isNotEmpty().isEqualTo(researched);
                assertThat(researcher.api("/sessions/" + session).status()).isEqualTo(404);

                partner.press("nav a[href='/']");
                assertThat(partner.page.getAttribute(".study-barred", "data-bar"))
                        .isEqualTo("NO_CONSENT");
                askOneQuestion(partner, "care", "Are you comfortable?");
                partner.awaitSync("UP_TO_DATE");
                Desk clinician = new Desk(browser, demo, "north");
                clinician.go(
                        "/sessions/" + clinician.sessions().get(0).get("id").asString());
                assertThat(clinician.text()).contains("Care", "Are you comfortable?");
                assertThat(agent.isAlive()).isTrue();
            }
        }
    }

    private static void askOneQuestion(BedsidePartner partner, String kind, String text) {
        partner.startSession("en");
        assertThat(partner.page.getAttribute("#session-kind", "data-kind")).isEqualTo(kind);
        partner.checkProbes();
        partner.calibrate();
        partner.press("#go-question");
        partner.page.fill("[name=text]", text);
        partner.ask();
        assertThat(partner.page.getAttribute("#last-answer", "data-kind")).isIn("yes", "no", "unclear");
        partner.press("#stop");
    }
}
