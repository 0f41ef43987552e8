package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The demo's exports, downloaded by each role and checked by other people's programs. */
record ExportTour(Browser browser, RunningDemo demo) {
    void downloadAndValidate(Path out) throws IOException {
        Desk researcher = new StudyTour(browser, demo).at("researcher", "Exports");
        for (String format : List.of("BIDS", "CSV", "FHIR")) {
            researcher.unzip("[value=" + format + "]", out.resolve(format));
        }
        new StudyTour(browser, demo).at("auditor", "Exports").unzip("[value=FHIR]", out.resolve("audit"));
        OutsideValidators.assertNowhereIn(out, List.of("Demo Patient", "Demo Partner", "デモ患者", "デモ家族"));
        Desk clinician = new Desk(browser, demo, "north");
        clinician.follow("a:has-text('Demo Patient E')");
        clinician.tab("Report");
        Path record = clinician.unzip("#fhir button", out.resolve("record"));
        clinician.tab("Consent");
        clinician.send(
                "article:has-text('Later research') .withdraw",
                "modules",
                "SECONDARY_USE",
                "erase",
                "false",
                "password",
                clinician.password);
        assertThat(clinician.page.locator("#exports [data-withdrawn=true]").count())
                .isEqualTo(5);
        clinician.lookAtBothWidths("exports-recalled");
        researcher.page.reload();
        researcher.lookAtBothWidths("exports");

        assertThat(OutsideValidators.assertValidFhir(List.of(record, out.resolve("FHIR"), out.resolve("audit"))))
                .containsExactly(
                        "AuditEvent",
                        "Consent",
                        "Observation",
                        "Patient",
                        "RelatedPerson",
                        "ResearchStudy",
                        "ResearchSubject");
        OutsideValidators.assertMneOpensEveryRecording(out.resolve("BIDS"));
        OutsideValidators.assertValidBids(out.resolve("BIDS"));
    }
}
