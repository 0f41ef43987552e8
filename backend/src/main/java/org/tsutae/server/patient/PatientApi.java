package org.tsutae.server.patient;

import io.swagger.v3.oas.annotations.Operation;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;

@RestController
@AnyRole
class PatientApi {
    private final Patients patients;

    PatientApi(Patients patients) {
        this.patients = patients;
    }

    record ListedPatient(UUID id, String name, UUID siteId, String language, boolean closed) {}

    @GetMapping("/api/v1/patients")
    @Operation(summary = "The patients of a clinician's sites, or a partner's own")
    Listing<ListedPatient> listPatients(
            Viewer viewer, @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "50") int size) {
        return Listing.of(patients.list(viewer, Listing.paging(page, size))
                .map(patient -> new ListedPatient(
                        patient.id(),
                        patient.name(),
                        patient.siteId(),
                        patient.language(),
                        patient.closure() != null)));
    }
}
