package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a server of its own, since the shared one has many administrators and never stops. */
class LastAdministratorTest {
    @TempDir
    Path folder;

    @Test
    void cannotBeDisabledAndGetsBackInThroughTheCommand() throws Exception {
        int port = Run.freePorts();
        try (Run run = Run.of("server", "--dir", folder, "--port", port, "--json")) {
            Client admin = browser(run);
            admin.post(
                    run.json().get("firstAdministrator").asString(),
                    "name",
                    "Only",
                    "username",
                    "only",
                    "password",
                    Clinic.PASSWORD,
                    "passwordAgain",
                    Clinic.PASSWORD);
            String page = admin.signIn("only", Clinic.PASSWORD)
                    .page()
                    .select("#accounts a")
                    .attr("href");
            assertThat(admin.post(page + "/disabling").text()).contains("last administrator");
            Authenticator.setUp(admin);
        }
        Run.of("server", "--dir", folder, "--port", port, "--reset-admin", "somebody")
                .assertRefused("there are: [only]");
        try (Run run = Run.of("server", "--dir", folder, "--port", port, "--json", "--reset-admin", "Only")) {
            Client admin = browser(run);
            String link = run.json().get("resetAdministrator").asString();
            assertThat(run.json().has("firstAdministrator")).isFalse();
            Member.setPassword(admin, link, "a brand new password");
            assertThat(admin.signIn("only", "a brand new password").path()).isEqualTo("/admin");
            assertThat(admin.get(link).status()).isEqualTo(404);
        }
    }

    private Client browser(Run run) throws Exception {
        return new Client(URI.create(run.json().get("server").asString()), folder);
    }
}
