package org.tsutae.server.erasure;

import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;

@Controller
@RequestMapping("/patients/{patientId}")
@Allowed(Role.CLINICIAN)
class ErasureController {
    private static final String BACK = "redirect:/patients/{patientId}/consent";

    private final Erasures erasures;

    ErasureController(Erasures erasures) {
        this.erasures = erasures;
    }

    @PostMapping("/data-erasure")
    String eraseData(Viewer viewer, @PathVariable UUID patientId, @RequestParam String password) {
        erasures.eraseData(viewer, patientId, password);
        return BACK;
    }

    @PostMapping("/record-erasure")
    String eraseRecord(Viewer viewer, @PathVariable UUID patientId, @RequestParam String password) {
        erasures.eraseRecord(viewer, patientId, password);
        return BACK;
    }
}
