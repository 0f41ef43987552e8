package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.RequestOptions;
import java.net.URI;
import java.util.List;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** Plays a signed-in clinician in a real browser. */
final class ClinicianDesk {
    final Page page;
    private String patientUrl;
    private String apiToken;

    ClinicianDesk(Page page) {
        this.page = page;
    }

    void addPatient(String name, String language) {
        go("/patients");
        page.fill("form[action='/patients'] [name=name]", name);
        page.selectOption("#language", language);
        page.click("form[action='/patients'] button");
        page.waitForSelector("#devices");
        patientUrl = page.url();
        page.navigate(patientUrl + "/consent");
        page.click("#care .read-form");
        page.waitForSelector("#sign");
        page.locator("[value=accepted]").all().forEach(Locator::check);
        page.fill("[name=witness]", "Test Witness");
        page.fill("[name=means]", "Eye movement");
        page.fill("[name=password]", RunningClinic.PASSWORD);
        page.click("#sign button:not([type=button])");
        page.waitForSelector("#care .signed-copy");
    }

    String pairingLink() {
        openPatient();
        page.click("form[action$='/pairing-codes'] button");
        return page.inputValue("#pairing-link");
    }

    void openPatient() {
        page.navigate(patientUrl);
    }

    /** Opens the session of the patient's latest word, and waits for its first waves. */
    void openLatestWord() {
        openPatient();
        page.locator("#words a.listed-word").first().click();
        awaitWaves();
    }

    void awaitWaves() {
        page.locator(".transcript .question").first().scrollIntoViewIfNeeded();
        page.waitForSelector(".waves canvas");
    }

    /** The patient's only session, with its entries, once all of it has come. */
    JsonNode awaitOnlySession() {
        Browser.askUntil(
                page,
                () -> sessions().stream()
                        .anyMatch(session -> session.get("whole").asBoolean()));
        assertThat(sessions()).hasSize(1);
        return api("/sessions/" + sessions().get(0).get("id").asString());
    }

    private List<JsonNode> sessions() {
        return api("/sessions")
                .get("items")
                .valueStream()
                .filter(session -> patientUrl.endsWith(session.get("patientId").asString()))
                .toList();
    }

    void go(String path) {
        page.navigate(address(path));
    }

    private JsonNode api(String path) {
        if (apiToken == null) {
            go("/api-tokens");
            page.fill("form[action='/api-tokens'] [name=name]", "tests");
            page.click("form[action='/api-tokens'] button");
            apiToken = page.inputValue("#api-token");
        }
        APIResponse reply = page.request()
                .get(
                        address("/api/v1" + path),
                        RequestOptions.create().setHeader("Authorization", "Bearer " + apiToken));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return Json.read(reply.text(), JsonNode.class);
    }

    private String address(String path) {
        return URI.create(page.url()).resolve(path).toString();
    }
}
