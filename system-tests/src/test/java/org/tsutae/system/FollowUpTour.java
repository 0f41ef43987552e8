package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** Clinicians follow the demo's patients, and look after their models. */
record FollowUpTour(Browser browser, RunningDemo demo) {
    void alertsAndCourses() {
        Desk south = new Desk(browser, demo, "south");
        assertThat(south.page.innerText("#patients tbody >> nth=0")).contains("デモ患者D", "Accuracy has fallen to chance");
        south.follow("a:has-text('デモ患者D')");
        south.lookAtBothWidths("course-fading");
        south.tab("Report");
        south.lookAtBothWidths("report");
        south.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(south.text())
                .contains("デモ患者D", "背中", "ALSFRS-R", "95 %", "not a certified")
                .doesNotContain("Sign out", "Download");
        if (Browser.TAKES_SCREENSHOTS) {
            Browser.screenshot(south.page, "server-report-print-en");
        }

        Desk north = new Desk(browser, demo, "north");
        assertThat(north.page.innerText("#patients tbody >> nth=0")).contains("デモ患者B", "Urgent need: たんの吸引");
        assertThat(north.text()).as("of the steady patients").doesNotContain("fallen to chance");
        assertThat(north.page.innerText("#patients tbody:has-text('デモ患者F') td >> nth=0"))
                .contains("ありがとう。", "Simulated");
        north.lookAtBothWidths("attention");
        north.send("[data-reason=URGENT_NEED]");
        assertThat(north.text()).doesNotContain("Urgent need");
        north.follow("a:has-text('Demo Patient E')");
        assertThat(north.page.innerText("#timeline"))
                .contains("Hearing check", "EEG online test", "ALSFRS-R", "A fictional patient");
        north.lookAtBothWidths("course-eeg");
    }

    void emptyPages() {
        Desk desk = new Desk(browser, demo, "south");
        desk.send("form[action='/patients']", "name", "New Patient (fictional)");
        desk.lookAtBothWidths("course-empty");
        desk.tab("Report");
        desk.lookAtBothWidths("report-empty");
        desk.tab("Models");
        assertThat(desk.text()).contains("No model has been trained");
        desk.lookAtBothWidths("models-empty");
    }

    void aModelIsRetrainedPinnedAndUsedAtTheBedside() {
        Desk desk = new Desk(browser, demo, "north");
        desk.follow("a:has-text('Demo Patient A')");
        desk.tab("Models");
        desk.page.click("#retrain summary");
        desk.page.locator("[name=visit]").all().forEach(Locator::check);
        desk.send("#retrain");
        desk.page.waitForSelector(".model:has(.cross-validated)");
        String model = desk.page.getAttribute(".model:has(.cross-validated)", "data-model");
        desk.follow(".model:has(.cross-validated) [value=PINNED]");
        desk.follow(".model:last-child [value=RETIRED]");
        desk.lookAtBothWidths("models");
        desk.page.locator("[form=compare]").nth(3).check();
        desk.page.locator("[form=compare]").nth(4).check();
        desk.send("#compare");
        assertThat(desk.page.locator(".same-trials").count()).isEqualTo(2);
        desk.lookAtBothWidths("model-comparison");

        BedsidePartner partner = new BedsidePartner(browser.newPage("en"), demo.console());
        partner.addMyself("Test Aide");
        partner.startSession("en");
        partner.checkProbes();
        Browser.askUntil(partner.page, () -> partner.page.reload().ok() && partner.page.isVisible("#use-pinned"));
        Browser.look(partner.page, "console-pinned-en");
        partner.press("#use-pinned");
        partner.press("#go-question");
        partner.page.fill("[name=text]", "Is the pinned model answering?");
        partner.ask();
        partner.press("#stop");
        partner.awaitSync("UP_TO_DATE");
        partner.page.close();

        String session = "/sessions/" + desk.sessions().get(0).get("id").asString();
        assertThat(desk.api(session).text()).contains("model-adopted", model).doesNotContain("calibration-started");
        desk.go(session);
        desk.follow("#recompute");
        assertThat(desk.text()).contains("Every answer came out the same");
        desk.lookAtBothWidths("recomputed");
    }

    void everyAnswerIsReproducedUntilAChunkIsAltered(Path folder) throws IOException {
        Map<String, Integer> same = new TreeMap<>();
        for (String clinician : List.of("north", "south")) {
            Desk desk = new Desk(browser, demo, clinician);
            for (JsonNode session : desk.sessions()) {
                String path = "/sessions/" + session.get("id").asString();
                JsonNode report = Json.read(desk.api(path + "/recomputation").text(), JsonNode.class);
                assertThat(report.get("reproduced").asBoolean())
                        .as(report.toString())
                        .isTrue();
                report.get("counts")
                        .forEach(count -> same.merge(
                                count.get("subject").asString(),
                                count.get("same").asInt(),
                                Integer::sum));
                assertThat(report.get("counts")
                                .valueStream()
                                .filter(count -> count.get("subject").asString().equals("ANSWER"))
                                .mapToLong(count -> count.get("same").asLong())
                                .sum())
                        .as("none passed over")
                        .isGreaterThanOrEqualTo(Pattern.compile("\"answer-given\"")
                                .matcher(desk.api(path).text())
                                .results()
                                .count());
            }
        }
        System.out.println("Recomputed alike: " + same);
        assertThat(same).containsOnlyKeys("ANSWER", "BLOCK", "CALIBRATION_TRIAL", "KEY");

        Desk desk = new Desk(browser, demo, "north");
        JsonNode spelt = desk.sessions().stream()
                .filter(session -> session.get("questionCount").asInt() == 0)
                .findFirst()
                .orElseThrow();
        String path = "/sessions/" + spelt.get("id").asString();
        String chunk = Json.read(desk.api(path).text(), JsonNode.class)
                .get("entries")
                .valueStream()
                .filter(entry -> entry.get("type").asString().equals("block-presented"))
                .findFirst()
                .orElseThrow()
                .at("/blobs/0")
                .asString();
        Path file =
                folder.resolve("raw").resolve(spelt.get("patientId").asString()).resolve(chunk);
        byte[] whole = Files.readAllBytes(file);
        byte[] altered = whole.clone();
        altered[altered.length / 2] ^= 1;
        Files.write(file, altered);
        desk.go(path + "/recomputation");
        assertThat(desk.text()).contains("could not be reproduced", "Raw data altered", chunk, "Speller keys");
        desk.lookAtBothWidths("recomputed-altered");
        Files.write(file, whole);
    }
}
