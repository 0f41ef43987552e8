package org.tsutae.system;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tsutae.protocol.Json;
import tools.jackson.databind.JsonNode;

/** The packaged server over HTTPS with its own PostgreSQL, set up in a browser as a new clinic would do it. */
final class RunningClinic implements AutoCloseable {
    static final String PASSWORD = "a long enough password";

    final String url;
    final Page admin;
    final ClinicianDesk clinician;
    private final Path folder;
    private final int port = FreePorts.run(1);
    private final Browser browser;
    private final List<Program> killed = new ArrayList<>();
    private Program server;

    RunningClinic(Path folder, Browser browser, String language) {
        this.folder = folder;
        this.browser = browser;
        this.url = "https://localhost:" + port;
        admin = join(start().get("firstAdministrator").asString(), "admin", language);
        admin.fill("form[action='/admin/sites'] [name=name]", "Test Clinic");
        admin.click("form[action='/admin/sites'] button");
        admin.click("#invite-CLINICIAN summary");
        admin.check("#invite-CLINICIAN [name=siteIds]");
        admin.click("#invite-CLINICIAN button");
        clinician = new ClinicianDesk(join(admin.inputValue("#invitation-link"), "clinician", language));
    }

    JsonNode start() {
        server = Program.server("server", "--dir", folder.toString(), "--port", String.valueOf(port), "--json");
        String ready = server.awaitLine("\\{.*}").group();
        server.adopt(folder.resolve("postgres/data/postmaster.pid"));
        return Json.read(ready, JsonNode.class);
    }

    /** As in a crash: its PostgreSQL is left behind. */
    void kill() {
        server.kill();
        killed.add(server);
    }

    String complaints() {
        return server.err();
    }

    @Override
    public void close() {
        server.close();
        killed.forEach(Program::close);
    }

    private Page join(String invitation, String username, String language) {
        Page page = browser.newPage(language);
        page.navigate(invitation);
        page.fill("#name", "Test " + username);
        page.fill("#username", username);
        page.fill("#password", PASSWORD);
        page.fill("#password-again", PASSWORD);
        page.click("main button[type=submit]");
        page.waitForURL("**/login?welcome");
        page.fill("#username", username);
        page.fill("#password", PASSWORD);
        page.click("main button[type=submit]");
        page.waitForSelector("form[action='/logout']");
        return page;
    }
}
