package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.SignalLost;

/** The console's voice, its guards, and what survives when the browser or the agent goes away. */
class ConsoleSessionTest {
    /** Headless Chromium has no voices. This stands in for them, and notes what was said on which screen. */
    private static final String VOICES = """
            window.said = [];
            window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
            Object.defineProperty(window, 'speechSynthesis', {value: {
              getVoices: () => [{lang: 'en-US', localService: false, default: true, name: 'remote'},
                                {lang: 'en-GB', localService: true, name: 'local'}],
              addEventListener() {},
              cancel() {},
              speak: (utterance) => setTimeout(() => {
                said.push(`${utterance.voice.name} on ${document.getElementById('stage').dataset.screen}: ${utterance.text}`);
                utterance.onend();
              }, 300),
            }});
            """;

    @TempDir
    Path folder;

    private final int port = FreePorts.run(1);
    private final String console = "http://localhost:" + port;

    @Test
    void atTheSpeedOfLifeTheQuestionAndItsCuesAreSpokenByALocalVoice() {
        try (Program agent = BedsidePartner.startAgent(folder, port);
                Browser browser = Browser.launch()) {
            Page page = browser.newPage("en");
            page.addInitScript(VOICES);
            BedsidePartner partner = new BedsidePartner(page, console);
            partner.addMyself("Test Partner");
            partner.startSession("en");
            partner.checkProbes();
            partner.press("#calibrate");
            Browser.look(page, "console-calibration-en");
            String question = page.textContent(".question-text");
            partner.press("#ask");
            page.waitForFunction("() => window.said.length === 3");
            assertThat(page.textContent("#period")).isEqualTo("Answer now");
            assertThat(Integer.parseInt(page.textContent("#countdown"))).isBetween(1, 12);
            Browser.look(page, "console-trial-en");

            page.waitForFunction("() => window.said.length >= 5");
            assertThat(String.valueOf(page.evaluate("window.said.slice(0, 5).join('\\n')"))
                            .lines()
                            .toList())
                    .startsWith(
                            "local on calibration: " + question,
                            "local on trial: Rest.",
                            "local on trial: Answer now.",
                            "local on trial: Rest.")
                    .last()
                    .asString()
                    .as("the next question follows unasked")
                    .startsWith("local on calibration: This time")
                    .doesNotEndWith(question);

            partner.awaitScreen("trial");
            partner.press("#pause");
            partner.press("#resume");
            assertThat(page.getAttribute("#last-answer", "data-kind")).isEqualTo("voided");
            assertThat(page.textContent("#calibration-progress")).isEqualTo("Question 2 of at most 20");
            assertThat(browser.errors()).isEmpty();
            assertThat(agent.err()).isEmpty();
        }
    }

    @Test
    void aWordSurvivesAReloadAKillAndTheEndOfItsSession() {
        try (Browser browser = Browser.launch()) {
            Page page = browser.newPage("en");
            BedsidePartner partner;
            String next;
            try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200")) {
                partner = new BedsidePartner(page, console);
                partner.addMyself("Test Partner");
                partner.startSession("ja");
                partner.checkProbes();
                partner.calibrate();
                partner.press("#go-word");
                partner.startWord("guided", "Favourite animal?", "animal", "medaka");
                page.uncheck("#follow-on");
                for (int i = 0; i < 7; i++) {
                    partner.ask();
                }
                assertThat(page.getAttribute("#last-answer", "data-kind"))
                        .as("a check follows six answers")
                        .isEqualTo("hidden");
                Browser.look(page, "console-word-guided-by-light-en");
                next = page.textContent(".question-text");
                page.reload();
                assertThat(page.textContent(".question-text")).isEqualTo(next);
                agent.kill();
                page.waitForSelector("#lost");
            }
            try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200")) {
                partner.awaitScreen("paused");
                partner.press("#resume");
                assertThat(page.textContent(".question-text")).isEqualTo(next);

                partner.press("#stop");
                assertThat(page.textContent(".waiting-word")).contains("Favourite animal?");
                partner.startSession("ja");
                partner.checkProbes();
                partner.press("#keep");
                partner.press("#go-word");
                assertThat(page.textContent(".question-text")).isEqualTo(next);
                assertThat(page.textContent("h1")).isEqualTo("Question 7");
                assertThat(agent.err()).isEmpty();
            }
            loseTheSignal();
            try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200")) {
                partner.awaitScreen("paused");
                partner.press("#resume");
                assertThat(page.locator("#ask").count()).isZero();
                Browser.look(page, "console-signal-lost-en");
                partner.press("#dismiss");
                assertThat(page.textContent(".question-text")).isEqualTo(next);
                assertThat(agent.err()).isEmpty();
            }
        }
    }

    /** A running simulator cannot be put to sleep, so the warning is written to its log. */
    private void loseTheSignal() {
        try (AgentFolder home = AgentFolder.open(folder)) {
            LogEntry last = home.log().last(SessionEvent.class).orElseThrow();
            home.log()
                    .append(
                            last.sessionId(),
                            last.at(),
                            last.elapsedMillis(),
                            List.of(new SignalLost(SignalEvent.Symptom.ONE_ANSWER)));
        }
    }

    @Test
    void withNoResponseThePartnerIsToldAndMayStillGoOn() {
        try (Program agent =
                        BedsidePartner.startAgent(folder, port, "--speed", "1000", "--response", "0", "--seed", "1");
                Browser browser = Browser.launch()) {
            BedsidePartner partner = new BedsidePartner(browser.newPage("en"), console);
            partner.addMyself("Test Partner");
            partner.startSession("en");
            partner.checkProbes();
            // Noise passes a calibration now and then.
            while (partner.calibrateOnce()) {
                partner.page.click("details:has(#calibrate) summary");
            }
            Browser.look(partner.page, "console-calibration-failed-en");
            partner.press("#use-anyway");
            assertThat(partner.screen()).isEqualTo("menu");
            assertThat(agent.err()).isEmpty();
        }
    }

    @Test
    void theTimeLimitEndsTheQuestions() {
        try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200");
                Browser browser = Browser.launch()) {
            BedsidePartner partner = new BedsidePartner(browser.newPage("ja"), console);
            partner.addMyself("Test Partner");
            partner.page.fill("[name=minutes]", "3");
            partner.startSession("ja");
            partner.checkProbes();
            partner.press("#calibrate");
            partner.press("#ask");
            partner.awaitScreen("time-up");
            assertThat(partner.page.locator("#ask, #resume").count()).isZero();
            Browser.look(partner.page, "console-time-up-ja");
            partner.press("#finish");

            partner.startSession("ja");
            partner.checkProbes();
            partner.calibrate();
            partner.press("#stop");
            partner.page.fill("[name=minutes]", "2");
            partner.startSession("ja");
            partner.checkProbes();
            partner.press("#keep");
            partner.press("#go-choice");
            partner.page.fill("[name=text]", "暑いですか");
            partner.press("#start-choice");
            partner.finishSeries("#stage[data-screen='time-up']");
            assertThat(partner.page.locator("#last-answer").count())
                    .as("one answer of an unfinished series")
                    .isZero();
            assertThat(partner.page.textContent("#unanswered")).contains("答えは出ていません");
            Browser.look(partner.page, "console-time-up-unanswered-ja");
            partner.press("#finish");
            assertThat(partner.screen()).isEqualTo("start");
            assertThat(agent.err()).isEmpty();
        }
    }

    @Test
    void otherSitesAndStrangersGetNothing() throws IOException {
        try (Program agent = BedsidePartner.startAgent(folder, port)) {
            String own = "Host: localhost:" + port;
            assertThat(status("GET /partner", own)).isEqualTo(200);
            assertThat(status("GET /partner", "Host: rebound.example:" + port)).isEqualTo(403);
            assertThat(status("POST /partner/add", own, "Origin: https://other.example"))
                    .isEqualTo(403);
            assertThat(status("POST /partner/add", own, "Origin: http://localhost:1"))
                    .isEqualTo(403);
            assertThat(status("POST /partner/add", own, "Origin: null")).isEqualTo(403);
            assertThat(status("GET /live", own)).isEqualTo(401);
            assertThat(status("GET /history", own)).isEqualTo(303);

            try (Program second = Program.agent(
                    "agent", "--dir", folder.resolve("other").toString(), "--port", String.valueOf(port))) {
                assertThat(second.awaitExit()).isEqualTo(2);
                assertThat(second.err().lines()).singleElement().asString().contains("port " + port);
            }
            assertThat(agent.err()).isEmpty();
        }
    }

    private int status(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String message = request + " HTTP/1.1\r\n" + String.join("\r\n", headers)
                    + "\r\nContent-Length: 0\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(message.getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).substring(9, 12));
        }
    }
}
