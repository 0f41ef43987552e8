package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plays the partner in a real browser. Like one, it tries again when the patient's noisy answers go astray. */
final class BedsidePartner {
    private static final int MOST_TRIES = 6;

    final Page page;

    BedsidePartner(Page page, String console) {
        this.page = page;
        page.navigate(console);
    }

    static Program startAgent(Path folder, int port, String... options) {
        return startAgent(new ProcessBuilder(), folder, port, options);
    }

    static Program startAgent(ProcessBuilder launcher, Path folder, int port, String... options) {
        Program agent = Program.start(
                Checkout.AGENT_JAR,
                launcher,
                Stream.concat(
                                Stream.of(
                                        "agent",
                                        "--dir",
                                        folder.toString(),
                                        "--port",
                                        String.valueOf(port),
                                        "--time-limit",
                                        "240"),
                                Stream.of(options))
                        .toArray(String[]::new));
        agent.awaitLine("Bedside console: ");
        return agent;
    }

    String screen() {
        return page.getAttribute("#stage", "data-screen");
    }

    void awaitScreen(String... names) {
        await(Stream.of(names)
                .map(name -> "#stage[data-screen='" + name + "']:not(.htmx-added)")
                .collect(Collectors.joining(",")));
    }

    /** Clicks, and waits for the page that the click brings. */
    void press(String selector) {
        page.evaluate("document.getElementById('stage').dataset.pressed = 'true'");
        page.click(selector);
        await("#stage:not([data-pressed]):not(.htmx-added)");
    }

    /** Asks the question on the screen and waits until its trial is over. */
    void ask() {
        press("#ask");
        await("#stage:not([data-screen='trial']):not(.htmx-added)");
    }

    void addMyself(String name) {
        if (!page.isVisible("#add-partner")) {
            page.click("details:has(#add-partner) summary");
        }
        page.fill("#add-partner [name=name]", name);
        page.fill("#add-partner [name=pin]", "2468");
        press("#add-partner button");
    }

    void startSession(String language) {
        page.check("[name=language][value=" + language + "][type=radio]");
        press("#start");
    }

    void startSession(String language, String channel) {
        page.check("[name=channel][value='" + channel + "']");
        startSession(language);
    }

    void checkProbes() {
        page.waitForFunction(
                "() => document.querySelectorAll('#signal .badge.good, #signal .badge.warning').length === 2");
        press("#probes-ok");
    }

    void checkElectrodes() {
        await("#device-state .badge.good");
        press("#probes-ok");
    }

    /** Returns whether it passed. On a fast clock the questions follow one another unasked. */
    boolean calibrateOnce() {
        press("#calibrate");
        finishSeries("#stage[data-screen='calibration-result'], #judged, #stage[data-screen='calibration-failed']");
        return !screen().equals("calibration-failed");
    }

    void calibrate() {
        tryUntil("a calibration passes", this::calibrateOnce);
    }

    void startWord(String procedure, String prompt, String topic, String thought) {
        page.check("[name=procedure][value=" + procedure + "]");
        page.fill("[name=prompt]", prompt);
        page.selectOption("[name=topic]", topic);
        page.fill("[name=word]", thought);
        press("#start-word");
    }

    /** Asks the vowels until the list of candidates holds the word. */
    void askVowelsUntilOffered(String reading) {
        tryUntil("the vowels lead to " + reading, () -> {
            while (screen().equals("word-vowels")) {
                ask();
            }
            boolean offered =
                    page.locator("[id^=shelf-EXACT] " + candidate(reading)).count() > 0;
            if (!offered) {
                page.click("#start-over summary");
                press("#restart");
            }
            return offered;
        });
    }

    void confirm(String reading) {
        tryUntil("the answers support " + reading, () -> {
            press(candidate(reading));
            askConfirmations();
            boolean supported = page.locator("#accept.next").count() > 0;
            if (!supported) {
                press("#drop");
            }
            return supported;
        });
    }

    void askConfirmations() {
        finishSeries("#standing");
    }

    /** From a fresh agent to a confirmed word, with every default. */
    void findWord(String language, String topic, String typed) {
        startSession(language);
        checkProbes();
        calibrate();
        press("#go-word");
        startWord("guided", "What is your favourite animal?", topic, typed);
        finishSeries("#stage[data-screen='word-said']");
    }

    /** From a fresh agent to an accepted word, as published. */
    void findWordAsPublished(String language, String topic, String typed, String reading) {
        startSession(language, "nirs.paper");
        checkProbes();
        calibrate();
        press("#go-word");
        startWord("published", "What is your favourite animal?", topic, typed);
        askVowelsUntilOffered(reading);
        confirm(reading);
        press("#accept");
    }

    void pair(String link) {
        page.click("nav a[href='/clinic']");
        page.fill("[name=link]", link);
        press("#pair");
    }

    /** Reloads the clinic page until sync is in this state. */
    void awaitSync(String state) {
        Response loaded =
                page.navigate(URI.create(page.url()).resolve("/clinic").toString());
        assertThat(loaded.ok()).isTrue();
        Browser.askUntil(page, () -> {
            page.reload();
            return state.equals(page.getAttribute("#sync-state", "data-state"));
        });
    }

    static String candidate(String reading) {
        return "button[name=candidate][value^='" + reading + ":']";
    }

    void finishSeries(String end) {
        do {
            if (screen().equals("signal-lost")) {
                // Now and then chance gives a dozen like answers.
                press("#dismiss");
            }
            press("#ask");
            await(end + ", #last-answer[data-kind=unclear], #last-answer[data-kind=voided], #symptom");
        } while (page.locator(end).count() == 0);
        await("#stage:not(.htmx-added)");
    }

    private static void tryUntil(String goal, BooleanSupplier attempt) {
        assertThat(IntStream.range(0, MOST_TRIES).anyMatch(i -> attempt.getAsBoolean()))
                .as(goal)
                .isTrue();
    }

    /** Playwright's own waiting backs off to half a second, and looking at every frame keeps the browser drawing. */
    private void await(String selector) {
        page.waitForFunction(
                "selector => document.querySelector(selector) !== null",
                selector,
                new Page.WaitForFunctionOptions().setPollingInterval(25));
    }
}
