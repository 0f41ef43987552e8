package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium that can reach only this computer. Use it from one thread. */
final class Browser implements AutoCloseable {
    /** Screenshots, and a second look at each page in Japanese, add minutes, so they are taken on request. */
    static final boolean TAKES_SCREENSHOTS =
            !System.getenv().getOrDefault("TSUTAE_SCREENSHOTS", "").isBlank();

    private static final List<String> WCAG_22_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");
    /** The first draws no window around the page, and so is much the quickest. */
    private static final List<String> PROGRAM_NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");

    private static final List<String> STAY_HOME = List.of(
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            "--disable-gpu",
            "--no-first-run",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");

    private final Playwright playwright;
    private final com.microsoft.playwright.Browser chromium;
    private final List<String> errors = new CopyOnWriteArrayList<>();

    private Browser(Playwright playwright, com.microsoft.playwright.Browser chromium) {
        this.playwright = playwright;
        this.chromium = chromium;
    }

    /** Uses the one that {@code TSUTAE_BROWSER} names, else one on the PATH. Only with neither does Playwright fetch one. */
    static Browser launch() {
        Optional<Path> installed = installed();
        Playwright playwright = Playwright.create(new Playwright.CreateOptions()
                .setEnv(installed.isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of()));
        try {
            BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setArgs(STAY_HOME);
            installed.ifPresent(options::setExecutablePath);
            return new Browser(playwright, playwright.chromium().launch(options));
        } catch (RuntimeException e) {
            playwright.close();
            throw e;
        }
    }

    /** A page with its own cookies, in a locale such as {@code ja-JP}. It accepts the server's self-made certificate. */
    Page newPage(String locale) {
        BrowserContext context = chromium.newContext(new NewContextOptions()
                .setLocale(locale)
                .setReducedMotion(ReducedMotion.REDUCE)
                .setIgnoreHTTPSErrors(true)
                .setViewportSize(1280, 800));
        // Generous, for a small machine that is busy with another test.
        context.setDefaultTimeout(90_000);
        // Chromium reports each breach of a content security policy as a console error.
        context.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text() + " at " + message.location());
            }
        });
        context.onWebError(uncaught -> errors.add(uncaught.error()));
        return context.newPage();
    }

    void closePages() {
        chromium.contexts().forEach(BrowserContext::close);
    }

    /** Console errors, uncaught exceptions and breaches of the content security policy, from every page so far. */
    List<String> errors() {
        // Playwright hands over events only during a call to the browser.
        chromium.contexts().forEach(BrowserContext::cookies);
        return List.copyOf(errors);
    }

    /** Asks twice a second. Playwright would ask without a break, and keep the program too busy to get there. */
    static void askUntil(Page page, BooleanSupplier condition) {
        page.waitForCondition(() -> {
            boolean met = condition.getAsBoolean();
            if (!met) {
                page.waitForTimeout(500);
            }
            return met;
        });
    }

    /** The whole page, as {@code target/screenshots/NAME.png}. */
    static Path screenshot(Page page, String name) {
        Path file = Checkout.output("screenshots").resolve(name + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
        return file;
    }

    /** Checks that the page is accessible. */
    static void look(Page page, String name) {
        page.evaluate("window.scrollTo(0, 0)");
        if (TAKES_SCREENSHOTS) {
            screenshot(page, name);
        }
        assertAccessible(page);
    }

    /** For a page of the server that can be had again. It ends in English. */
    static void lookInBothLanguages(Page page, String name) {
        if (!TAKES_SCREENSHOTS) {
            assertAccessible(page);
            return;
        }
        for (String language : List.of("ja", "en")) {
            page.click("header a[hreflang=" + language + "]");
            page.waitForURL("**/*?lang=" + language);
            look(page, name + "-" + language);
        }
    }

    /** The rules of WCAG 2.2 AA that axe can check. */
    static void assertAccessible(Page page) {
        AxeRunOptions options = new AxeRunOptions();
        // Describing every element that passes takes longer than checking it.
        options.setResultTypes(List.of("violations"));
        // No page has a frame, so axe needs no second page in which to join the frames' results.
        AxeResults results = new AxeBuilder(page)
                .options(options)
                .withTags(WCAG_22_AA)
                .setLegacyMode(true)
                .analyze();
        assertThat(results.isErrored())
                .as("axe failed: %s", results.getErrorMessage())
                .isFalse();
        assertThat(results.getPasses()).as("rules that axe could check").isNotEmpty();
        assertThat(results.getViolations().stream().flatMap(Browser::describe))
                .as("accessibility faults on %s", page.url())
                .isEmpty();
    }

    @Override
    public void close() {
        try (playwright) {
            chromium.close();
        }
    }

    private static Stream<String> describe(Rule rule) {
        return rule.getNodes().stream()
                .map(node -> rule.getId() + ": " + node.getHtml() + "\n" + node.getFailureSummary());
    }

    private static Optional<Path> installed() {
        String named = System.getenv().getOrDefault("TSUTAE_BROWSER", "");
        if (!named.isBlank()) {
            return Optional.of(Path.of(named));
        }
        return PROGRAM_NAMES.stream()
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
