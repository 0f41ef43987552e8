package org.tsutae.server.patient;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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
import org.tsutae.server.account.Accounts;
import org.tsutae.server.audit.Trail;
import org.tsutae.server.audit.TrailAction;
import org.tsutae.server.site.Sites;

@Controller
@RequestMapping("/patients/{patientId}")
@Allowed(Role.CLINICIAN)
class RecordController {
    private static final String BACK = "redirect:/patients/{patientId}/record";
    private static final int HISTORY_SIZE = 50;

    private final Patients patients;
    private final ClinicalRecords records;
    private final Custody custody;
    private final Accounts accounts;
    private final Sites sites;
    private final Trail trail;

    RecordController(
            Patients patients, ClinicalRecords records, Custody custody, Accounts accounts, Sites sites, Trail trail) {
        this.patients = patients;
        this.records = records;
        this.custody = custody;
        this.accounts = accounts;
        this.sites = sites;
        this.trail = trail;
    }

    @GetMapping("/record")
    ModelAndView show(Viewer viewer, @PathVariable UUID patientId) {
        Patient patient = patients.read(viewer, patientId, PatientAction.PATIENT_READ);
        List<ClinicalRecords.Score> scores = records.scoresOf(patient);
        List<ClinicalRecords.Note> notes = records.notesOf(patient);
        return new ModelAndView("server/patient-record")
                .addObject("patient", patient)
                .addObject("stages", Patient.Stage.values())
                .addObject("closures", Patient.Closure.values())
                .addObject("chart", scores.isEmpty() ? null : ScoreChart.of(scores))
                .addObject("notes", notes)
                .addObject(
                        "names",
                        accounts.namesOf(notes.stream()
                                .map(ClinicalRecords.Note::authorId)
                                .toList()))
                .addObject(
                        "otherSites",
                        sites.all().stream()
                                .filter(site -> !site.id().equals(patient.siteId()))
                                .toList());
    }

    @GetMapping("/history")
    ModelAndView history(
            Viewer viewer, @PathVariable UUID patientId, @RequestParam(required = false) @Nullable Long before) {
        Patient patient = patients.read(viewer, patientId, TrailAction.TRAIL_READ);
        List<Trail.Entry> entries =
                trail.find(Trail.Scope.ofPatient(patientId), Trail.Filter.NONE, before, HISTORY_SIZE);
        return new ModelAndView("server/patient-history")
                .addObject("patient", patient)
                .addObject("entries", entries)
                .addObject("more", entries.size() == HISTORY_SIZE)
                .addObject("names", accounts.namesOf(Trail.actorsOf(entries)));
    }

    @PostMapping("/record")
    String change(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam String name,
            @RequestParam String language,
            @RequestParam(required = false) @Nullable LocalDate birthDate,
            @RequestParam String diagnosis,
            @RequestParam(required = false) Patient.@Nullable Stage stage,
            @RequestParam String medication) {
        records.change(
                viewer,
                patientId,
                new ClinicalRecords.Details(name, language, birthDate, diagnosis, stage, medication));
        return BACK;
    }

    @PostMapping("/scores")
    String score(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam LocalDate day,
            @RequestParam(required = false) @Nullable Integer total) {
        records.score(viewer, patientId, day, total);
        return BACK + "#scores";
    }

    @PostMapping("/notes")
    String note(Viewer viewer, @PathVariable UUID patientId, @RequestParam String text) {
        records.note(viewer, patientId, text);
        return BACK + "#notes";
    }

    @PostMapping("/transfer")
    String transfer(
            Viewer viewer, @PathVariable UUID patientId, @RequestParam UUID siteId, @RequestParam String reason) {
        custody.transfer(viewer, patientId, siteId, reason);
        return "redirect:/patients?transferred";
    }

    @PostMapping("/closing")
    String close(Viewer viewer, @PathVariable UUID patientId, @RequestParam Patient.Closure closure) {
        custody.close(viewer, patientId, closure);
        return BACK;
    }

    @PostMapping("/reopening")
    String reopen(Viewer viewer, @PathVariable UUID patientId) {
        custody.reopen(viewer, patientId);
        return BACK;
    }
}
