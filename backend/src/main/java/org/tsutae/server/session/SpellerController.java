package org.tsutae.server.session;

import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;

@Controller
class SpellerController {
    private final SpellerVisits visits;
    private final Patients patients;

    SpellerController(SpellerVisits visits, Patients patients) {
        this.visits = visits;
        this.patients = patients;
    }

    @GetMapping("/patients/{patientId}/spellers")
    @Allowed({Role.CLINICIAN, Role.PARTNER})
    ModelAndView visits(Viewer viewer, @PathVariable UUID patientId) {
        Patient patient = patients.get(viewer, patientId);
        return new ModelAndView(
                "server/patient-spellers", Map.of("patient", patient, "courses", visits.of(viewer, patient)));
    }
}
