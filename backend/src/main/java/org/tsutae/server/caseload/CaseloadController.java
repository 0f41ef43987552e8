package org.tsutae.server.caseload;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import org.tsutae.server.device.Devices;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.importing.Imports;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.PatientAction;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.session.SessionSummary;
import org.tsutae.server.session.Sessions;
import org.tsutae.server.session.Word;
import org.tsutae.server.site.Sites;

@Controller
@RequestMapping("/patients")
@Allowed(Role.CLINICIAN)
class CaseloadController {
    private static final int PAGE_SIZE = 20;
    private static final int PATIENTS_A_PAGE = 100;

    private final Patients patients;
    private final Sites sites;
    private final Sessions sessions;
    private final Standings standings;
    private final Devices devices;
    private final Imports imports;

    CaseloadController(
            Patients patients, Sites sites, Sessions sessions, Standings standings, Devices devices, Imports imports) {
        this.patients = patients;
        this.sites = sites;
        this.sessions = sessions;
        this.standings = standings;
        this.devices = devices;
        this.imports = imports;
    }

    record Row(
            Patient patient,
            String siteName,
            Standing standing,
            @Nullable Word lastWord,
            @Nullable SessionSummary lastSession) {}

    @GetMapping
    ModelAndView list(Viewer viewer, @RequestParam(defaultValue = "0") int page) {
        Page<Patient> found = patients.list(viewer, Listing.nearest(page, PATIENTS_A_PAGE));
        Pageable latest = PageRequest.ofSize(1);
        Function<Patient, Sessions.History> historyOf =
                sessions.historiesOf(viewer, found.getContent(), latest, latest);
        Function<UUID, Standing> standingOf =
                standings.of(found.map(Patient::id).toList());
        Page<Row> rows = found.map(patient -> new Row(
                patient,
                sites.nameOf(patient.siteId()),
                standingOf.apply(patient.id()),
                historyOf.apply(patient).lastWord(),
                historyOf.apply(patient).sessions().stream().findFirst().orElse(null)));
        return new ModelAndView("server/patients", Map.of("rows", rows, "sites", sites.visibleTo(viewer)));
    }

    @PostMapping
    String add(Viewer viewer, @RequestParam UUID siteId, @RequestParam String name, @RequestParam String language) {
        return "redirect:/patients/"
                + patients.add(viewer, siteId, name, language).id();
    }

    @GetMapping("/{patientId}")
    ModelAndView one(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam(defaultValue = "0") int wordPage,
            @RequestParam(defaultValue = "0") int sessionPage) {
        Patient patient = patients.read(viewer, patientId, PatientAction.PATIENT_READ);
        return history(viewer, patient, wordPage, sessionPage)
                .addObject("devices", devices.of(patient))
                .addObject("imports", imports.of(patient));
    }

    @GetMapping("/{patientId}/words")
    @Allowed(Role.PARTNER)
    ModelAndView words(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam(defaultValue = "0") int wordPage,
            @RequestParam(defaultValue = "0") int sessionPage) {
        return history(viewer, patients.read(viewer, patientId, PatientAction.PATIENT_READ), wordPage, sessionPage);
    }

    private ModelAndView history(Viewer viewer, Patient patient, int wordPage, int sessionPage) {
        Sessions.History history = sessions.historiesOf(
                        viewer,
                        List.of(patient),
                        Listing.nearest(sessionPage, PAGE_SIZE),
                        Listing.nearest(wordPage, PAGE_SIZE))
                .apply(patient);
        return new ModelAndView("server/patient")
                .addObject("patient", patient)
                .addObject("standing", standings.of(patient.id()))
                .addObject("words", history.words())
                .addObject("sessions", history.sessions());
    }
}
