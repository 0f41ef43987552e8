package org.tsutae.server.device;

import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patients;

@Controller
@Allowed(Role.CLINICIAN)
class DeviceController {
    private static final String BACK = "redirect:/patients/{patientId}#devices";

    private final Patients patients;
    private final Pairings pairings;
    private final Devices devices;

    DeviceController(Patients patients, Pairings pairings, Devices devices) {
        this.patients = patients;
        this.pairings = pairings;
        this.devices = devices;
    }

    /** Shown straight from the post: a redirect would have to store the code. */
    @PostMapping("/patients/{patientId}/pairing-codes")
    ModelAndView makeCode(Viewer viewer, @PathVariable UUID patientId) {
        return new ModelAndView(
                "server/pairing-code",
                Map.of("patient", patients.get(viewer, patientId), "pairing", pairings.issue(viewer, patientId)));
    }

    /** Where the language switch leads from a code. */
    @GetMapping("/patients/{patientId}/pairing-codes")
    String leaveCode(Viewer viewer, @PathVariable UUID patientId) {
        return "redirect:/patients/" + patients.get(viewer, patientId).id();
    }

    @PostMapping("/patients/{patientId}/devices/{deviceId}/name")
    String rename(Viewer viewer, @PathVariable UUID patientId, @PathVariable UUID deviceId, @RequestParam String name) {
        devices.rename(viewer, patientId, deviceId, name);
        return BACK;
    }

    @PostMapping("/patients/{patientId}/devices/{deviceId}/rotation")
    String rotate(Viewer viewer, @PathVariable UUID patientId, @PathVariable UUID deviceId) {
        devices.askForRotation(viewer, patientId, deviceId);
        return BACK;
    }

    @PostMapping("/patients/{patientId}/devices/{deviceId}/revocation")
    String revoke(Viewer viewer, @PathVariable UUID patientId, @PathVariable UUID deviceId) {
        devices.revoke(viewer, patientId, deviceId);
        return BACK;
    }

    /** For whoever opens a pairing link instead of pasting it. Its code is in the fragment, and never gets here. */
    @GetMapping("/pair")
    @NoAccount
    String explainLink() {
        return "server/pair";
    }
}
