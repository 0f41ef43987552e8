package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.imagery.ImagerySettings;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.BrainResponse;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.TrialKept;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;

/** The figures and hearing reports of EEG sessions, and who sees them. */
class EegPagesTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final String MARKUP = "<img src=x>";

    private final Client clinician = CLINIC.north.client();

    @Test
    void theFiguresComeFromTheRawTrialsAndOnlyWithConsentToThem() throws Exception {
        Script script = visit();
        String path = new Bedside(CLINIC.north).upload(script) + "/eeg";

        Document page = clinician.open(path).page();
        assertThat(page.select(".by-pair tbody tr"))
                .as("without the impossible pair")
                .hasSize(1);
        assertThat(page.select(".by-pair td").eachText()).containsExactly("30 of 40 (75%)", "26 (65%)", "p = 0.001");
        assertThat(page.select("#by-method tbody tr")).hasSize(4);
        assertThat(page.select("#by-method tbody tr").first().text()).contains("Adaptive", "8 of 8");
        assertThat(page.select("#by-electrodes tbody th").eachText()).containsExactly("2", "4", "6", "8", "12", "19");
        assertThat(page.select(".distance-plot g.mark")).hasSize(8);
        assertThat(page.select(".time-frequency figcaption").eachText()).containsExactly("C3", "C4", "AF3", "AF4");
        assertThat(page.select(".scalp")).hasSize(4);
        assertThat(page.select("#unreadable").text()).endsWith("1.");
        assertThat(CLINIC.south.client().get(path).status()).isEqualTo(404);

        Script withheld = visit();
        new Bedside(CLINIC.north, "Test no signals", ConsentModule.CARE_SHARING).deliver(withheld.entries);
        page = clinician.open("/sessions/" + withheld.id + "/eeg").page();
        assertThat(page.select(".by-pair, #withheld")).hasSize(2);
        assertThat(page.select("#by-method, #rhythms")).isEmpty();
    }

    @Test
    void hearingChecksAreListedNewestFirstAndNeverCallAnyoneUnaware() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        assertThat(clinician.open(home.patient + "/hearing").text()).contains("No check has been shared");
        var window = new BrainResponse.Window(MARKUP, 300, 362.5, 4.2, 0.004);
        var found = new BrainResponse(
                BrainResponse.Verdict.DETECTED,
                100,
                110,
                window,
                List.of(new BrainResponse.Trace(MARKUP, List.of(0.0, 5.0, 1.0), List.of(), List.of(window))));
        var untested = new BrainResponse(BrainResponse.Verdict.TOO_FEW, 3, 4, null, List.of());
        home.upload(new Script(Instant.parse("2026-01-01T09:00:00Z"), Source.Kind.DEVICE)
                .add(new HearingEvent.HearingAssessed(1, false, 140, 133, List.of(MARKUP), 0, untested, untested)));
        String latest = home.upload(new Script(Instant.parse("2026-03-01T09:00:00Z"), Source.Kind.DEVICE)
                .add(new HearingEvent.HearingAssessed(6, true, 840, 40, List.of(), 12, untested, found)));

        Document page = clinician.open(home.patient + "/hearing").page();
        assertThat(page.select("#hearing-checks [data-verdict]").eachAttr("data-verdict"))
                .containsExactly("TOO_FEW", "DETECTED", "TOO_FEW", "TOO_FEW");
        assertThat(page.text())
                .contains(MARKUP, "800 of 840", "does not mean that the patient cannot hear or is not aware");
        assertThat(page.select("main img")).isEmpty();
        assertThat(clinician
                        .open(latest)
                        .page()
                        .select("#hearing .p300 rect.significant")
                        .attr("x"))
                .isEqualTo("300.0");
        assertThat(CLINIC.south.client().get(home.patient + "/hearing").status())
                .isEqualTo(404);
    }

    /** Eight sound trials, and one whose samples are damaged. */
    private static Script visit() {
        SimulatedEeg patient = new SimulatedEeg(1, SimulatedPatient.MAX_RESPONSE_SIZE, SimulatedEeg.RATE_HZ);
        TrialTiming timing = ImagerySettings.DEFAULT.timing();
        Script script = new Script()
                .add(new EegEvent.ScreeningFinished(List.of(
                        new EegEvent.Pair(Task.LEFT_HAND, Task.SUBTRACTION, 30, 40),
                        new EegEvent.Pair(Task.TONGUE, Task.SUBTRACTION, 50, 40))))
                .add(new EegEvent.TasksChosen(Task.LEFT_HAND, Task.SUBTRACTION, EegEvent.Training.NEW));
        for (int trial = 0; trial < 9; trial++) {
            UUID question = script.asked(Question.Purpose.CALIBRATION, "Please answer.", trial % 2 == 0);
            patient.beginTrial(trial % 2 == 0, timing);
            Samples.Builder samples = Samples.builder(patient.info());
            IntStream.range(0, timing.sampleCount(SimulatedEeg.RATE_HZ))
                    .forEach(i -> samples.add(i / SimulatedEeg.RATE_HZ, patient.next()));
            Sha256 chunk = script.keep(trial < 8 ? SampleChunk.encode(samples.build()) : new byte[] {1, 2, 3});
            script.add(new TrialRecorded(question, List.of(chunk), 6, 5, 1, null))
                    .add(new TrialKept(question));
        }
        return script.end();
    }
}
