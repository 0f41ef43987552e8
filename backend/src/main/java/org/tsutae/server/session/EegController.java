package org.tsutae.server.session;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.consent.Part;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.OnlineTest;
import org.tsutae.sessionlog.TaskTrial;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.statistics.Accuracy;

@Controller
class EegController {
    private static final int MOST_SCREENED_TRIALS = 1000;

    private final Sessions sessions;
    private final Patients patients;
    private final EegFigures figures;

    public record ScreenedPair(EegEvent.Task first, EegEvent.Task second, Accuracy accuracy) {}

    public record TestResult(List<Accuracy> runs, Accuracy total, int unclear) {}

    EegController(Sessions sessions, Patients patients, EegFigures figures) {
        this.sessions = sessions;
        this.patients = patients;
        this.figures = figures;
    }

    @GetMapping("/sessions/{sessionId}/eeg")
    @Allowed({Role.CLINICIAN, Role.PARTNER, Role.RESEARCHER})
    ModelAndView imagery(Viewer viewer, @PathVariable UUID sessionId) {
        Sessions.Opened session = sessions.openSignal(viewer, sessionId);
        Transcript transcript =
                Transcript.of(session.entries().stream().map(StoredEntry::entry).toList());
        EegEvent.TasksChosen tasks = transcript.events(EegEvent.TasksChosen.class).stream()
                .reduce((earlier, later) -> later)
                .orElse(null);
        boolean raw = session.seen().shows(Part.SIGNAL_RAW);
        return new ModelAndView("server/eeg")
                .addObject("summary", session.summary())
                .addObject("tasks", tasks)
                .addObject(
                        "screenings",
                        transcript.events(EegEvent.ScreeningFinished.class).stream()
                                .map(EegController::pairs)
                                .toList())
                .addObject(
                        "tests",
                        OnlineTest.in(transcript.lines()).stream()
                                .map(test -> new TestResult(
                                        test.runs().stream().map(Accuracy::of).toList(),
                                        Accuracy.of(test.hits()),
                                        test.unclear()))
                                .toList())
                .addObject("raw", raw)
                .addObject(
                        "figures",
                        raw
                                ? figures.of(
                                                session.seen().session().patientId,
                                                TaskTrial.in(transcript.lines()),
                                                tasks)
                                        .orElse(null)
                                : null);
    }

    @GetMapping("/patients/{patientId}/hearing")
    @Allowed(Role.CLINICIAN)
    ModelAndView hearing(Viewer viewer, @PathVariable UUID patientId) {
        Patient patient = patients.get(viewer, patientId);
        return new ModelAndView(
                "server/patient-hearing",
                Map.of("patient", patient, "checks", sessions.hearingChecks(viewer, patient)));
    }

    /** Without figures that no bedside could have logged. */
    private static List<ScreenedPair> pairs(EegEvent.ScreeningFinished screening) {
        return screening.pairs().stream()
                .filter(pair ->
                        pair.right() >= 0 && pair.right() <= pair.trials() && pair.trials() <= MOST_SCREENED_TRIALS)
                .map(pair -> new ScreenedPair(pair.first(), pair.second(), new Accuracy(pair.right(), pair.trials())))
                .toList();
    }
}
