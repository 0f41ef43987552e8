package org.tsutae.server.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.consent.Part;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patients;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.SignalEvent.ParameterTestFinished;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.UnreadableEvent;

@Controller
@RequestMapping("/sessions/{sessionId}")
@Allowed({Role.CLINICIAN, Role.PARTNER, Role.RESEARCHER, Role.AUDITOR})
class SessionController {
    /** The latest ones. A real session has one or two, and each costs a plot. */
    private static final int MAX_MODELS = 8;

    private final Sessions sessions;
    private final Signals signals;
    private final Patients patients;
    private final ImportedSessions imported;

    SessionController(Sessions sessions, Signals signals, Patients patients, ImportedSessions imported) {
        this.imported = imported;
        this.patients = patients;
        this.sessions = sessions;
        this.signals = signals;
    }

    @GetMapping
    ModelAndView show(Viewer viewer, @PathVariable UUID sessionId, WaveWindow.Wish waves) {
        return page(viewer, sessions.open(viewer, sessionId), waves);
    }

    /** Shown straight from the post, so that each opening has its own reason. */
    @PostMapping
    @Allowed(Role.AUDITOR)
    ModelAndView showContent(Viewer viewer, @PathVariable UUID sessionId, @RequestParam String reason) {
        return page(viewer, sessions.openContent(viewer, sessionId, reason), WaveWindow.Wish.NONE);
    }

    @GetMapping("/waves/{questionId}")
    @Allowed({Role.CLINICIAN, Role.PARTNER, Role.RESEARCHER})
    @ResponseBody
    List<Signals.@Nullable ProbeWaves> waves(
            Viewer viewer, @PathVariable UUID sessionId, @PathVariable UUID questionId) {
        Sessions.Asked asked = sessions.question(viewer, sessionId, questionId);
        return signals.waves(asked.patientId(), asked.line()).orElseThrow(Absent::new);
    }

    private ModelAndView page(Viewer viewer, Sessions.Opened session, WaveWindow.Wish waves) {
        Seen seen = session.seen();
        Transcript transcript =
                Transcript.of(session.entries().stream().map(StoredEntry::entry).toList());
        Optional<ImportedRecording> recording = ImportedRecording.in(transcript);
        SessionStarted start =
                transcript.events(SessionStarted.class).stream().findFirst().orElse(null);
        SessionPage page = new SessionPage(
                seen.named() ? patients.get(viewer, seen.session().patientId) : null,
                seen.participation() == null ? null : seen.participation().study(),
                seen.shown(),
                session.summary(),
                start,
                Said.in(session, transcript),
                transcript.events(CalibrationJudged.class),
                transcript.events(ParameterTestFinished.class),
                seen.shows(Part.SIGNAL_RAW) && !SessionPage.isEeg(start) ? models(session, transcript) : List.of(),
                recording.orElse(null),
                recording
                        .flatMap(found -> imported.waves(viewer, seen, found, waves))
                        .orElse(null),
                transcript.lines(),
                session.conflicts(),
                unreadable(session));
        return new ModelAndView(
                "server/session",
                Map.of(
                        "page",
                        page,
                        "hideChecks",
                        Checks.hiddenFrom(viewer),
                        "impossibleEvents",
                        page.said().impossible()));
    }

    private List<SessionPage.ShownModel> models(Sessions.Opened session, Transcript transcript) {
        List<ModelAdopted> adopted =
                transcript.events(ModelAdopted.class).stream().distinct().toList();
        UUID patientId = session.seen().session().patientId;
        return adopted.stream()
                .skip(Math.max(0, adopted.size() - MAX_MODELS))
                .map(model -> new SessionPage.ShownModel(
                        model.trainedAt(),
                        signals.plot(patientId, model.model(), transcript.lines())
                                .orElse(null),
                        signals.adaptiveModel(patientId, model.model()).orElse(null)))
                .toList();
    }

    private static List<StoredEntry> unreadable(Sessions.Opened session) {
        return session.summary().unreadableEntries() == 0
                ? List.of()
                : session.entries().stream()
                        .filter(stored -> stored.entry().event() instanceof UnreadableEvent)
                        .toList();
    }
}
