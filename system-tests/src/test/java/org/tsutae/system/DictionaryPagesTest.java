package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dictionary pages of the packaged server, in a browser. */
@Tag("thorough")
class DictionaryPagesTest {
    private static final String FAMILY = """
            単語,よみ,重み,話題,メモ
            花子,ハナコ,5,家族,娘
            ポチ,,2,動物
            お茶,おちゃ,,飲み物
            お茶,オチャ
            車椅子,,,介護
            TV
            犬,犬
            """;

    @TempDir
    Path folder;

    @Test
    void aClinicianAddsImportsEditsAndRestoresWords() throws Exception {
        try (Browser browser = Browser.launch();
                RunningClinic clinic = new RunningClinic(folder, browser, "en-US")) {
            Page page = clinic.clinician.page;
            page.click("header a[href='/dictionaries']");
            Browser.lookInBothLanguages(page, "dictionary-empty");

            clinic.clinician.addPatient("Test patient", "ja");
            page.click("main a[href$='/dictionary']");
            page.fill("[name=text]", "ポチ");
            page.click("#add button");
            page.waitForSelector("#words th:has-text('ポチ')");
            page.fill("[name=text]", "東海林さん");
            page.click("#add button");
            Browser.lookInBothLanguages(page, "dictionary-reading");
            page.fill("#unread input", "東");
            page.press("#unread input", "Enter");
            assertThat(page.textContent("#refused")).contains("not a Japanese reading");
            page.waitForLoadState();
            page.fill("#unread input", "とうかいりんさん");
            page.click("button[name=base]");

            page.setInputFiles(
                    "#file", new FilePayload("家族.csv", "text/csv", FAMILY.getBytes(Charset.forName("windows-31j"))));
            page.click("#files button");
            assertThat(page.textContent("#summary h2")).contains("家族.csv");
            Browser.lookInBothLanguages(page, "dictionary-preview");
            page.click("button[name=base]");
            Browser.lookInBothLanguages(page, "dictionary-words");

            page.click("#words tr:has-text('花子') a");
            Browser.look(page, "dictionary-edit");
            page.click("button[name=remove]");
            page.click("#history a:text('Version 3')");
            page.setViewportSize(390, 800);
            Browser.look(page, "dictionary-old-phone");
            page.click("#old button");
            page.waitForSelector("#add");
            assertThat(page.locator("#words tbody th").allTextContents())
                    .containsExactly("お茶", "車椅子", "東海林さん", "花子", "ポチ");

            assertThat(browser.errors()).isEmpty();
            assertThat(clinic.complaints()).isEmpty();
        }
    }
}
