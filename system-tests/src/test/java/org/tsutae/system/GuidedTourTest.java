package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A family with only a blink keys in the answers: words, homophones, a message, yes or no, and urgent needs. */
@Tag("thorough")
class GuidedTourTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> {0} & '\"";
    private static final String VOICE = """
            window.said = [];
            window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
            Object.defineProperty(window, 'speechSynthesis', {value: {
              getVoices: () => [{lang: 'en-GB', localService: true}],
              addEventListener() {},
              cancel() {},
              speak: (utterance) => { said.push(utterance.text); setTimeout(() => utterance.onend()); },
            }});
            """;

    private BedsidePartner partner;
    private Page page;
    private String language;

    static List<String> languagesOfThePages() {
        return Browser.TAKES_SCREENSHOTS ? List.of("en", "ja") : List.of("en");
    }

    @ParameterizedTest
    @MethodSource("languagesOfThePages")
    void everyScreenWorksAndIsAccessible(String language, @TempDir Path folder) {
        this.language = language;
        int port = FreePorts.run(1);
        try (Program agent = BedsidePartner.startAgent(folder, port);
                Browser browser = Browser.launch()) {
            page = browser.newPage(language);
            page.addInitScript(VOICE);
            partner = new BedsidePartner(page, "http://localhost:" + port);
            prepare();
            findAWord();
            settleHomophones();
            speakAMessage();
            leaveAGuess();
            askYesOrNo();
            askNeeds();
            readHistory();

            assertThat(browser.errors()).isEmpty();
            assertThat(agent.err()).isEmpty();
        }
    }

    private void prepare() {
        partner.addMyself("Test Partner");
        partner.press("nav a[href='/words']");
        page.fill("[name=text]", "Rose");
        page.check("#add-word [name=language][value=en]");
        partner.press("#add");
        partner.press("nav a[href='/']");
        look("start");
        partner.startSession("en", "keyed.partner");
        assertThat(page.isVisible("#live-waves")).isFalse();
        assertThat(page.locator(".badge.simulated").count()).isZero();
        look("menu");
    }

    private void findAWord() {
        partner.press("#go-word");
        look("word-new");
        page.fill("[name=prompt]", "Who should visit?");
        partner.press("#start-word");
        String first = question();
        assertThat(lastSaid()).isEqualTo(first);
        page.keyboard().press("u");
        page.waitForSelector("#last-answer[data-kind=unclear]");
        partner.awaitScreen("word-guided");
        assertThat(question()).isEqualTo(first);

        page.click("#hunch summary");
        page.fill("#hunch [name=word]", "nurse");
        partner.press("#hunch button");
        key("rose");
        assertThat(question()).contains("“nurse”");
        look("word-guided");
        keyUntil("word-said", "rose");

        assertThat(page.getAttribute(".accepted-word", "data-authorship")).isEqualTo("CONFIRMED");
        Browser.askUntil(page, () -> lastSaid().equals("Your word is “rose”."));
        look("word-said");
    }

    private void settleHomophones() {
        partner.press("#settle");
        assertThat(page.isVisible("#problem")).isTrue();
        page.getByLabel("Rose", new Page.GetByLabelOptions().setExact(true)).fill("your sister");
        page.getByLabel("rose", new Page.GetByLabelOptions().setExact(true)).fill("the flower");
        partner.press("#settle");
        keyUntil("choice-done", "your sister");
        partner.press("#go-said");
        assertThat(page.textContent(".accepted-word .text")).isEqualTo("Rose");
    }

    private void speakAMessage() {
        partner.press("#add-to-message");
        partner.press("#confirmed-words button");
        page.click("#speak-message");
        assertThat(lastSaid()).isEqualTo("Rose Rose");
        look("message");
        partner.press("#undo");
    }

    private void leaveAGuess() {
        partner.press("#go-word");
        partner.press("#start-word");
        key("water");
        page.click("#start-over summary");
        assertThat(page.locator("#accept").count()).isZero();
        partner.press("#leave");
        assertThat(page.getAttribute(".accepted-word", "data-authorship")).isEqualTo("GUESSED");
        assertThat(page.locator("#add-to-message").count()).isZero();
        Browser.look(page, "guided-word-guessed-" + language);
        partner.press("#go-menu");
    }

    private void askYesOrNo() {
        partner.press("#go-choice");
        page.fill("[name=text]", MARKUP);
        look("choice-new");
        partner.press("#start-choice");
        keyUntil("choice-done", "no");
        assertThat(page.getAttribute(".concluded-choice", "data-authorship")).isEqualTo("CONFIRMED");
        assertThat(page.textContent(".concluded-choice .prompt")).isEqualTo(MARKUP);
        assertThat(page.textContent(".concluded-choice .text")).isEqualTo("No");
        look("choice-done");
    }

    private void askNeeds() {
        partner.press("#go-needs");
        partner.press("#edit-needs");
        page.fill("[name=need4]", "glasses");
        look("needs-edit");
        partner.press("#save-needs");
        look("needs");
        partner.press("#start-choice");
        for (int i = 0; i < 7; i++) {
            key("glasses");
        }
        look("choice");
        partner.press("#stop-choice");
        assertThat(page.getAttribute(".concluded-choice", "data-authorship")).isEqualTo("GUESSED");
        assertThat(page.textContent(".concluded-choice .text")).isEqualTo("glasses");
    }

    private void readHistory() {
        partner.press("#stop");
        assertThat(page.isChecked("[name=channel][value='keyed.partner']")).isTrue();
        page.click("#speak-message");
        assertThat(lastSaid()).isEqualTo("Rose");
        partner.press("nav a[href='/history']");
        assertThat(page.locator(".accepted-word").count()).isEqualTo(2);
        assertThat(page.locator(".concluded-choice").count()).isEqualTo(3);
        look("history");
        partner.press(".past-session h2 a");
        assertThat(page.textContent(".transcript")).contains(MARKUP, "nurse");
    }

    private void keyUntil(String screen, String meant) {
        for (int i = 0; i < 60 && !partner.screen().equals(screen); i++) {
            key(meant);
        }
        assertThat(partner.screen()).isEqualTo(screen);
    }

    private void key(String meant) {
        partner.press(Listener.answers(question(), meant) ? "#key-yes" : "#key-no");
    }

    private String question() {
        return page.textContent(".question-text");
    }

    private String lastSaid() {
        return String.valueOf(page.evaluate("window.said.at(-1)"));
    }

    private void look(String screen) {
        assertThat(partner.screen()).isEqualTo(screen);
        Browser.look(page, "guided-" + screen + "-" + language);
    }
}
