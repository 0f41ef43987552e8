package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Each role's day at the packaged demo. They share it, so each changes only what the others do not count on. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("thorough")
class RolesTest {
    private static final int PORT = FreePorts.run(5);

    @TempDir
    static Path folder;

    private static Browser browser;
    private static RunningDemo demo;

    @BeforeAll
    static void startTheDemo() {
        demo = new RunningDemo(folder, PORT);
        browser = Browser.launch();
    }

    @AfterAll
    static void stopIt() {
        browser.close();
        demo.close();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(browser.errors()).isEmpty();
        browser.closePages();
        assertThat(demo.program.err()).isEmpty();
    }

    @Test
    @Order(1)
    void aNewcomerFollowsWhatTheDemoShowsFromAWordToTheClinic() {
        new PartnerDay(browser, demo).firstWord();
    }

    /** These five come before any test adds an import or a participant. */
    @Test
    @Order(2)
    void cliniciansSeeWhoNeedsAttentionAndEachPatientsCourse() {
        new FollowUpTour(browser, demo).alertsAndCourses();
        new FollowUpTour(browser, demo).emptyPages();
    }

    @Test
    @Order(3)
    void recomputeReproducesEveryAnswerAndNoticesAnAlteredChunk() throws IOException {
        new FollowUpTour(browser, demo).everyAnswerIsReproducedUntilAChunkIsAltered(folder);
    }

    @Test
    @Order(4)
    void aRetrainedModelReachesTheBedside() {
        new FollowUpTour(browser, demo).aModelIsRetrainedPinnedAndUsedAtTheBedside();
    }

    @Test
    @Order(5)
    void aResearcherReadsExcludesAndReanalyses() {
        new StudyTour(browser, demo).resultsAndReanalysis();
        new StudyTour(browser, demo).emptyPages();
    }

    @Test
    @Order(6)
    void theExportsPassOutsideValidatorsAndNameNobody(@TempDir Path out) throws IOException {
        new ExportTour(browser, demo).downloadAndValidate(out);
    }

    @Test
    void aClinicianAdmitsConsentsEnrolsAndAtLastErases() {
        new ClinicianDay(browser, demo).fromAdmissionToErasure();
    }

    @Test
    void aClinicianFollowsTheEegPatientsHearing() {
        new ClinicianDay(browser, demo).hearing();
    }

    @Test
    void aClinicianFollowsTheSpellerPatient() {
        new ClinicianDay(browser, demo).spellers();
    }

    @Test
    void aClinicianImportsARecording() {
        new ClinicianDay(browser, demo).importing();
    }

    @Test
    void aPartnerReadsWordsAddsOneAndChangesAChoice() {
        new PartnerDay(browser, demo).wordsAndConsent();
    }

    @Test
    void aResearcherReadsByPseudonymAndPreparesANewStudy() {
        new StaffDays(browser, demo).researcher();
    }

    @Test
    void anAuditorDecidesLooksIntoAnExceptionAndChecksTheTrail() throws IOException {
        new StaffDays(browser, demo).auditor();
    }

    @Test
    void anAdministratorKeepsSitesAndTheCareFormAndMeetsNoPatient() {
        new StaffDays(browser, demo).administrator();
    }

    /** Last, as it stops the demo. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aSessionAfterAnUnheardWithdrawalReachesTheAuditorAndNotTheResearcher() throws IOException {
        OfflineWithdrawal.play(browser, demo, folder, PORT);
    }
}
