package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A family with no clinic uses the published method and procedure. */
@Tag("thorough")
class ConsoleTourTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> {0} & '\"";

    private BedsidePartner partner;
    private Page page;
    private String language;

    /** The guided tour is in English, so without screenshots one language is enough here. */
    static Stream<Arguments> families() {
        return Stream.of(
                        Arguments.of("ja", "medaka", "めだか", "さっぽろ", "みず"),
                        Arguments.of("en", "otter", "otter", "paris", "water"))
                .limit(Browser.TAKES_SCREENSHOTS ? 2 : 1);
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyScreenWorksAndIsAccessible(
            String language,
            String thought,
            String reading,
            String birthplace,
            String wrongGuess,
            @TempDir Path folder) {
        this.language = language;
        int port = FreePorts.run(1);
        try (Program agent = BedsidePartner.startAgent(folder, port, "--speed", "200");
                Browser browser = Browser.launch()) {
            page = browser.newPage(language);
            partner = new BedsidePartner(page, "http://localhost:" + port);
            prepare();
            askFreely();
            practise(birthplace);
            partner.press("#go-word");
            look("word-new");
            partner.startWord(
                    "published",
                    language.equals("ja") ? "好きな動物は何ですか" : "What is your favourite animal?",
                    "animal",
                    thought);
            findCandidates(reading);
            splitIntoGroups(reading);
            rejectOwnWord(wrongGuess);
            accept(reading);
            readHistory(reading);
            assertThat(browser.errors()).isEmpty();
            assertThat(agent.err()).isEmpty();
        }
    }

    private void prepare() {
        look("partner");
        partner.addMyself("Test Partner");
        look("start");
        partner.startSession(language, "nirs.paper");
        page.waitForSelector("#signal .badge.good");
        look("probes");
        partner.checkProbes();
        look("calibration-intro");
        partner.calibrate();
        assertThat(page.locator(".feature-plot svg .mark").count()).isGreaterThanOrEqualTo(14);
        page.click("text=" + (language.equals("ja") ? "テストしたすべての設定" : "Every setting that was tested"));
        look("calibration-result");
        partner.press("#pause");
        look("paused");
        partner.press("#resume");
    }

    private void askFreely() {
        partner.press("#go-question");
        page.fill("[name=text]", MARKUP);
        page.selectOption("[name=standInAnswer]", "no");
        partner.ask();
        partner.ask();
        assertThat(page.textContent("#last-answer")).contains(MARKUP);
        assertThat(page.inputValue("[name=standInAnswer]")).isEqualTo("no");
        look("question");
        partner.press("#go-menu");
        look("menu");
    }

    private void practise(String word) {
        partner.press("#go-practice");
        page.fill("[name=word]", "12#");
        partner.press("#start-practice");
        assertThat(page.textContent("#problem")).contains("12#");
        assertThat(page.inputValue("[name=word]")).as("what was typed is kept").isEqualTo("12#");
        page.fill("[name=word]", word);
        partner.press("#start-practice");
        while (page.locator("#practice-result").count() == 0) {
            partner.ask();
        }
        look("practice");
        partner.press("#end-practice");
    }

    private void findCandidates(String reading) {
        while (page.locator("#rule-out-end").count() == 0) {
            partner.ask();
        }
        look("word-vowels");
        partner.press("#rule-out-end");
        partner.askVowelsUntilOffered(reading);
        String spelled = page.textContent("h1");
        String third = page.getAttribute("#position-3 button:disabled", "value");
        page.click("#change-vowel summary");
        look("word-candidates");

        partner.press("#position-3 button[name=symbol]:enabled");
        assertThat(page.textContent("h1")).isNotEqualTo(spelled);
        assertThat(page.locator("[id^=shelf-EXACT] " + BedsidePartner.candidate(reading))
                        .count())
                .isZero();
        page.click("#change-vowel summary");
        partner.press("#position-3 button[value=\"" + third + "\"]");
        assertThat(page.textContent("h1")).isEqualTo(spelled);

        page.click("#change-vowel summary");
        partner.press("#position-3 .reask");
        assertThat(partner.screen()).isEqualTo("word-vowels");
        partner.askVowelsUntilOffered(reading);
    }

    private void splitIntoGroups(String reading) {
        partner.press("#split");
        page.locator("[name=first][value^='" + reading + ":']").first().check();
        page.locator("#shelf-EXACT [name=second]:not([value^='" + reading + ":'])")
                .first()
                .check();
        look("word-candidates", "word-split");
        partner.press("#propose-groups");
        for (int i = 0; i < 4; i++) {
            partner.ask();
        }
        assertThat(page.textContent("#group-1 h2")).containsPattern("[34] of [34]|[34]回中[34]回");
        look("word-groups");
        partner.press("#close-groups");
    }

    private void rejectOwnWord(String guess) {
        page.click("#own-word summary");
        page.fill("#own-word [name=word]", guess);
        partner.press("#own-word button");
        look("word-confirmation", "word-confirmation-start");
        partner.askConfirmations();
        assertThat(page.locator("#accept").count())
                .as("a wrong word cannot be accepted")
                .isZero();
        partner.press("#drop");
    }

    private void accept(String reading) {
        partner.confirm(reading);
        assertThat(page.textContent("#credibility")).containsPattern("99\\.8|98\\.0|91\\.0");
        assertThat(page.textContent("#chance")).containsPattern("0\\.4|3\\.5|14\\.5");
        look("word-confirmation");
        partner.press("#accept");
        look("word-accepted");
        partner.press("#finish");
    }

    private void readHistory(String reading) {
        partner.press("nav a[href='/clinic']");
        look("clinic");
        partner.press("nav a[href='/history']");
        assertThat(page.textContent(".accepted-word .word")).contains(reading);
        look("history");
        partner.press(".past-session h2 a");
        page.locator(".transcript .question").first().scrollIntoViewIfNeeded();
        page.waitForSelector(".waves canvas");
        assertThat(page.textContent(".transcript")).contains(MARKUP);
        look("history-session");
    }

    private void look(String screen) {
        look(screen, screen);
    }

    private void look(String screen, String name) {
        assertThat(partner.screen()).isEqualTo(screen);
        Browser.look(page, "console-" + name + "-" + language);
    }
}
