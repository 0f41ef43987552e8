package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The checks that page tests rely on can pass, and can fail. */
class BrowserTest {
    private static final String SOUND = """
            <!doctype html><html lang="ja"><title>伝え</title><main><h1>めだか</h1></main></html>""";
    private static final String FAULTY = """
            <!doctype html><html lang="en"><title>Faulty</title>
            <main><input><script>document.title = 'ran'</script><script src="/throws.js"></script></main></html>""";

    @Test
    void passesASoundPageAndFindsTheFaultsOfAnother() throws IOException {
        int port = FreePorts.run(1);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        serve(server, "/", "text/html", SOUND);
        serve(server, "/faulty", "text/html", FAULTY);
        serve(server, "/throws.js", "text/javascript", "throw new Error('a broken script')");
        String address = "http://localhost:" + port;
        server.start();
        try (Browser browser = Browser.launch()) {
            assertThat(Loopback.answers(URI.create(address))).isTrue();
            Page page = browser.newPage("ja-JP");
            page.navigate(address);
            assertThat(page.evaluate("navigator.language")).isEqualTo("ja-JP");
            Browser.assertAccessible(page);
            assertThat(Browser.screenshot(page, "harness")).isNotEmptyFile();
            assertThat(browser.errors()).isEmpty();

            page.navigate(address + "/faulty");
            assertThat(browser.errors())
                    .anyMatch(error -> error.contains("Content Security Policy"))
                    .anyMatch(error -> error.contains("a broken script"));
            assertThatThrownBy(() -> Browser.assertAccessible(page)).hasMessageContaining("label: <input>");
        } finally {
            server.stop(0);
        }
        assertThat(Loopback.answers(URI.create(address))).isFalse();
    }

    private static void serve(HttpServer server, String path, String type, String text) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", type + "; charset=utf-8");
                exchange.getResponseHeaders().add("Content-Security-Policy", "default-src 'self'");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
