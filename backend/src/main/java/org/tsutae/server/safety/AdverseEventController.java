package org.tsutae.server.safety;

import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.study.Studies;

@Controller
@Allowed(Role.CLINICIAN)
class AdverseEventController {
    private final Patients patients;
    private final Studies studies;
    private final AdverseEvents events;

    AdverseEventController(Patients patients, Studies studies, AdverseEvents events) {
        this.patients = patients;
        this.studies = studies;
        this.events = events;
    }

    @GetMapping("/patients/{patientId}/adverse-events")
    ModelAndView ofPatient(Viewer viewer, @PathVariable UUID patientId) {
        Patient patient = patients.get(viewer, patientId);
        return new ModelAndView(
                "server/adverse-events",
                Map.of(
                        "patient",
                        patient,
                        "cases",
                        events.of(viewer, patient),
                        "studies",
                        events.studiesOf(patient),
                        "severities",
                        AdverseEvent.Severity.values(),
                        "relations",
                        AdverseEvent.Relation.values()));
    }

    @PostMapping("/patients/{patientId}/adverse-events")
    String report(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam UUID studyId,
            @RequestParam LocalDate day,
            @RequestParam AdverseEvent.Severity severity,
            @RequestParam AdverseEvent.Relation relation,
            @RequestParam String description) {
        events.report(viewer, patientId, new AdverseEvents.Report(studyId, day, severity, relation, description));
        return "redirect:/patients/{patientId}/adverse-events";
    }

    @GetMapping("/studies/{studyId}/adverse-events")
    @Allowed({Role.RESEARCHER, Role.AUDITOR})
    ModelAndView ofStudy(Viewer viewer, @PathVariable UUID studyId) {
        return new ModelAndView(
                "server/adverse-events",
                Map.of("study", studies.get(viewer, studyId), "cases", events.inStudy(viewer, studyId)));
    }

    @PostMapping("/adverse-events/{eventId}/follow-ups")
    @Allowed({Role.CLINICIAN, Role.RESEARCHER, Role.AUDITOR})
    String followUp(
            Viewer viewer,
            @PathVariable UUID eventId,
            @RequestParam String text,
            @RequestParam(defaultValue = "false") boolean closes) {
        AdverseEvent event = events.followUp(viewer, eventId, text, closes);
        return "redirect:"
                + (viewer.is(Role.CLINICIAN) ? "/patients/" + event.patientId() : "/studies/" + event.studyId())
                + "/adverse-events";
    }
}
