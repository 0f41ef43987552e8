package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.HearingEvent.SoundsPlayed;
import tools.jackson.databind.JsonNode;

/** One run of the hearing check, in real time on the browser's audio clock. */
@Tag("thorough")
class HearingCheckTest {
    /** Notes each sound's place on the audio clock, and which ears it reaches. */
    private static final String EARS = """
            window.sounds = [];
            const start = AudioBufferSourceNode.prototype.start;
            AudioBufferSourceNode.prototype.start = function (when) {
              const ears = [0, 1].map((ear) => this.buffer.getChannelData(ear).some((value) => value !== 0) ? 'LR'[ear] : '');
              sounds.push({when, ears: ears.join(''), millis: Math.round(1000 * this.buffer.duration)});
              start.call(this, when);
            };
            """;

    @Test
    void theMeasuredOnsetsLineUpWithTheEeg(@TempDir Path folder) {
        int port = FreePorts.run(1);
        JsonNode sounds;
        try (Program agent = BedsidePartner.startAgent(folder, port, "--response", "20");
                Browser browser = Browser.launch()) {
            Page page = browser.newPage("en");
            page.addInitScript(EARS);
            BedsidePartner partner = new BedsidePartner(page, "http://localhost:" + port);
            partner.addMyself("Test Partner");
            partner.startSession("en", "eeg.adaptive");
            partner.checkElectrodes();
            partner.press("#go-hearing");
            page.fill("[name=latency]", "-5");
            Browser.look(page, "eeg-hearing-en");
            partner.press("#start-hearing");
            Browser.look(page, "eeg-hearing-next-en");
            partner.press("#start-run");
            page.waitForFunction("() => window.sounds.length > 0");
            Browser.look(page, "eeg-hearing-run-en");
            page.waitForSelector("#finish-hearing", new Page.WaitForSelectorOptions().setTimeout(180_000));
            partner.press("#finish-hearing");

            // The simulated patient answers at the times that were planned, and the analysis uses the measured ones.
            assertThat(page.getAttribute(".mmn [data-verdict]", "data-verdict")).isEqualTo("DETECTED");
            assertThat(page.locator(".mmn rect.significant").count()).isPositive();
            assertThat(page.isVisible(".unbalanced")).isTrue();
            assertThat(page.inputValue("[name=latency]")).isEqualTo("-5");
            Browser.look(page, "eeg-hearing-report-en");
            sounds = Json.tree(page.evaluate("sounds"));
            partner.press("#stop");
            partner.press("nav a[href='/history']");
            partner.press(".past-session h2 a");
            assertThat(page.textContent("#stage")).contains("140 sounds were played", "Latency offset: -5 ms");
            assertThat(browser.errors()).isEmpty();
            assertThat(agent.err()).isEmpty();
        }
        try (AgentFolder home = AgentFolder.open(folder)) {
            SoundsPlayed run = (SoundsPlayed)
                    home.log().last(SoundsPlayed.class).orElseThrow().event();
            assertThat(sounds.findValuesAsString("millis")).containsOnly("80");
            assertThat(sounds.findValuesAsString("ears"))
                    .isEqualTo(run.onsets().stream()
                            .map(onset -> switch (onset.sound()) {
                                case NOISE -> "LR";
                                case HIGH -> "L";
                                case LOW -> "R";
                            })
                            .toList());
            DoubleSummaryStatistics offsets = IntStream.range(0, sounds.size())
                    .mapToDouble(i -> 1000
                            * (run.onsets().get(i).seconds()
                                    - sounds.get(i).get("when").asDouble()))
                    .summaryStatistics();
            System.out.printf(
                    "Session clock less audio clock: within %.1f ms; clock error %.1f ms%n",
                    offsets.getMax() - offsets.getMin(), run.clockErrorMillis());
        }
    }
}
