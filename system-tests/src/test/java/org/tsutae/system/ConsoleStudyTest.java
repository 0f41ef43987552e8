package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.partners.ClinicPartners;
import org.tsutae.agent.rehearsal.Rehearsal;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyProtocol;
import org.tsutae.sync.StudyTerms;

/** A paired home whose clinic cannot be reached: its partners, its own words, a study session and a withdrawal. */
@Tag("thorough")
class ConsoleStudyTest {
    private static final UUID STUDY = new UUID(0, 1);
    private static final String TITLE = "Words at home <b>{0}</b>";
    private static final String SEED = "5";

    @TempDir
    Path folder;

    private final int port = FreePorts.run(1);
    private final String console = "http://localhost:" + port;
    private BedsidePartner partner;
    private Page page;

    @Test
    void aStudySessionStandsApartAndCareOutlivesIt() throws Exception {
        try (ServerSocket clinic = clinicThatHangsUp();
                Browser browser = Browser.launch()) {
            storeTerms(clinic, null);
            rehearseAStudySession();
            try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200", "--seed", SEED)) {
                page = browser.newPage("en");
                partner = new BedsidePartner(page, console);
                choosePin();
                addWords();
                startStudySession();
                findOurWord();
                assertThat(agent.err()).doesNotContain("ERROR");
                page.navigate("about:blank");
            }
            storeTerms(clinic, StudyTerms.Obstacle.NO_CONSENT);
            try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200")) {
                page.navigate(console);
                goOnWithCare();
                readWhatIsShared();
                assertThat(browser.errors()).isEmpty();
                assertThat(agent.err()).doesNotContain("ERROR");
            }
        }
    }

    private void choosePin() {
        assertThat(page.isVisible("#add-partner")).as("a newcomer's way in").isTrue();
        look("partner-listed");
        page.fill("#first-pin [name=pin]", "2468");
        partner.press("#first-pin button");
        assertThat(page.textContent(".header-tools")).contains("見本 花子");
    }

    private void addWords() {
        partner.press("nav a[href='/words']");
        addWord("架空丸");
        assertThat(page.textContent("#problem")).contains("cannot tell how");
        page.fill("[name=reading]", "kakuumaru");
        partner.press("#add");
        addWord("背中");
        assertThat(page.inputValue("[name=reading]")).as("the proposed reading").isEqualTo("せなか");
        partner.press("#add");
        addWord("ポチ");
        partner.press("#own-words li:first-child button");
        assertThat(page.locator("#own-words .written").allTextContents()).containsExactly("背中", "架空丸");
        look("words");
    }

    private void addWord(String text) {
        page.fill("[name=text]", text);
        partner.press("#add");
    }

    private void startStudySession() {
        page.navigate(console);
        assertThat(page.inputValue("[name=study]:checked")).isEmpty();
        look("start-study");
        page.check("[name=study][value='" + STUDY + "']");
        partner.startSession("ja");
        assertThat(page.textContent("#session-kind")).contains("Study session: " + TITLE);
        page.click("#report summary");
        partner.press("[name=kind][value=EQUIPMENT_FAULT]");
        assertThat(page.getAttribute(".deviation", "data-kind")).isEqualTo("EQUIPMENT_FAULT");
        partner.checkProbes();
        partner.press("#keep");
    }

    private void findOurWord() {
        partner.press("#go-word");
        partner.startWord("published", "犬の名前は何ですか", "animal", "架空丸");
        partner.askVowelsUntilOffered("かくうまる");
        partner.press(BedsidePartner.candidate("かくうまる"));
        assertThat(partner.screen()).isEqualTo("word-confirmation");
    }

    private void goOnWithCare() {
        partner.awaitScreen("time-up");
        look("study-ended");
        partner.press("#finish");
        assertThat(page.getAttribute(".study-barred", "data-bar")).isEqualTo("NO_CONSENT");
        assertThat(page.locator("[name=study]").count()).isOne();
        assertThat(page.locator(".waiting-word").count()).isZero();
        Browser.screenshot(page, "console-start-barred-en");
        partner.startSession("ja");
        assertThat(page.textContent("#session-kind")).contains("Care session");

        page.navigate(console + "/history");
        assertThat(page.getAttribute("#session-kind", "data-kind")).isEqualTo("care");
        assertThat(page.locator(".past-session .kind").allTextContents())
                .containsExactly("Care session", "Study session: " + TITLE, "Study session: " + TITLE);
        partner.press(".past-session:nth-of-type(2) h2 a");
        assertThat(page.textContent(".transcript"))
                .contains("reported a fault", "interrupted the session", "ended during the session");
    }

    private void readWhatIsShared() {
        page.navigate(console + "/clinic");
        assertThat(page.locator("#sharing [data-shared=true]").allTextContents())
                .hasSize(2)
                .noneMatch(line -> line.contains("Raw signals"));
        assertThat(Integer.parseInt(page.getAttribute("#held", "data-count"))).isPositive();
        look("sharing");
    }

    /** The markup is the same in both languages, so one check of it is enough. */
    private void look(String name) {
        partner.press("button[name=language]");
        Browser.screenshot(page, "console-" + name + "-ja");
        partner.press("button[name=language]");
        Browser.look(page, "console-" + name + "-en");
    }

    private void rehearseAStudySession() throws Exception {
        Instant at = Instant.now().minus(Duration.ofMinutes(30));
        String line = Json.write(Map.of(
                "do",
                "session",
                "dir",
                folder.toString(),
                "at",
                at,
                "partner",
                "Nurse",
                "study",
                true,
                "seed",
                Long.valueOf(SEED)));
        StringWriter answer = new StringWriter();
        Rehearsal.run(new BufferedReader(new StringReader(line)), new PrintWriter(answer));
        assertThat(answer.toString()).contains("true");
    }

    /** Leaves the folder as a check-in would. */
    private void storeTerms(ServerSocket clinic, StudyTerms.Obstacle obstacle) {
        Instant now = Instant.now();
        StudyProtocol protocol =
                new StudyProtocol(1, List.of(new StudyProtocol.Method("nirs", "paper", Map.of())), 60, 3);
        Consent consent = obstacle == null ? accepting(ConsentModule.values()) : Consent.NONE;
        Home home = new Home(
                1,
                new UUID(0, 2),
                "見本 太郎",
                "ja",
                "Example Clinic",
                now.minus(Duration.ofDays(1)),
                List.of(new Partner(new UUID(0, 3), "見本 花子")),
                accepting(ConsentModule.CARE_SHARING),
                List.of(new StudyTerms(STUDY, TITLE, protocol, consent, now.plus(Duration.ofDays(30)), obstacle)),
                false,
                null,
                null);
        try (AgentFolder agent = AgentFolder.open(folder)) {
            agent.database().update("""
                    INSERT OR REPLACE INTO pairing (only_row, server, device_id, token, home, last_contact, revoked)
                    VALUES (1, ?, 'device', 'token', ?, ?, 0)""", "https://127.0.0.1:" + clinic.getLocalPort(), Json.write(home), now);
            new ClinicPartners(agent).enlist(home.partners());
        }
    }

    private static Consent accepting(ConsentModule... modules) {
        return new Consent(Stream.of(modules)
                .map(module -> new Consent.Span(module, null, null))
                .toList());
    }

    private static ServerSocket clinicThatHangsUp() throws IOException {
        ServerSocket clinic = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        new Thread(() -> {
                    try {
                        while (true) {
                            clinic.accept().close();
                        }
                    } catch (IOException closed) {
                        // The test is over.
                    }
                })
                .start();
        return clinic;
    }
}
