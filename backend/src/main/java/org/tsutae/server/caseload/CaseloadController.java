package org.tsutae.server.caseload;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.device.Devices;
import org.tsutae.server.patient.Patient;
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
    private static final int MAX_PAGE = 1_000_000;

    private final Patients patients;
    private final Sites sites;
    private final Sessions sessions;
    private final Devices devices;

    CaseloadController(Patients patients, Sites sites, Sessions sessions, Devices devices) {
        this.patients = patients;
        this.sites = sites;
        this.sessions = sessions;
        this.devices = devices;
    }

    record Row(
            Patient patient,
            String siteName,
            @Nullable Word lastWord,
            @Nullable SessionSummary lastSession) {}

    @GetMapping
    ModelAndView list(Viewer viewer) {
        if (viewer.siteIds().isEmpty()) {
            throw new Absent();
        }
        List<Row> rows = patients.visibleTo(viewer).stream().map(this::rowOf).toList();
        return new ModelAndView("server/patients", Map.of("rows", rows, "sites", sites.visibleTo(viewer)));
    }

    @PostMapping
    ModelAndView add(
            Viewer viewer, @RequestParam UUID siteId, @RequestParam String name, @RequestParam String language) {
        return new ModelAndView("redirect:/patients/"
                + patients.add(viewer, siteId, name, language).id());
    }

    @GetMapping("/{id}")
    ModelAndView one(
            Viewer viewer,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "0") int wordPage,
            @RequestParam(defaultValue = "0") int sessionPage) {
        Patient patient = patients.get(viewer, id);
        return new ModelAndView("server/patient")
                .addObject("patient", patient)
                .addObject("siteName", sites.nameOf(patient.siteId()))
                .addObject("words", sessions.wordsOf(patient, page(wordPage)))
                .addObject("sessions", sessions.of(List.of(patient), page(sessionPage)))
                .addObject("devices", devices.of(patient));
    }

    private Row rowOf(Patient patient) {
        Pageable latest = PageRequest.ofSize(1);
        return new Row(
                patient,
                sites.nameOf(patient.siteId()),
                sessions.wordsOf(patient, latest).stream().findFirst().orElse(null),
                sessions.of(List.of(patient), latest).stream().findFirst().orElse(null));
    }

    private static Pageable page(int number) {
        return PageRequest.of(Math.max(0, Math.min(number, MAX_PAGE)), PAGE_SIZE);
    }
}
