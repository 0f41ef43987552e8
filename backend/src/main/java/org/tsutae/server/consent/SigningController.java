package org.tsutae.server.consent;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;

@Controller
@RequestMapping("/patients/{patientId}")
@Allowed({Role.CLINICIAN, Role.PARTNER})
class SigningController {
    private static final String BACK = "redirect:/patients/{patientId}/consent";

    private final Patients patients;
    private final Signing signing;
    private final Signers signers;
    private final Withdrawals withdrawals;

    SigningController(Patients patients, Signing signing, Signers signers, Withdrawals withdrawals) {
        this.patients = patients;
        this.signing = signing;
        this.signers = signers;
        this.withdrawals = withdrawals;
    }

    @GetMapping("/forms/{formId}")
    ModelAndView read(
            Viewer viewer,
            @PathVariable UUID patientId,
            @PathVariable UUID formId,
            @RequestParam(required = false) @Nullable String text) {
        Patient patient = patients.read(viewer, patientId, ConsentAction.CONSENT_READ);
        return new ModelAndView(
                "server/sign",
                Map.of(
                        "patient",
                        patient,
                        "form",
                        signing.offered(patient, formId),
                        "language",
                        text == null ? patient.language() : Patients.requireLanguage(text),
                        "signers",
                        signers.available(viewer, patient)));
    }

    @PostMapping("/forms/{formId}")
    String sign(
            Viewer viewer,
            @PathVariable UUID patientId,
            @PathVariable UUID formId,
            @RequestParam String language,
            @RequestParam(required = false) @Nullable UUID authorityId,
            @RequestParam String witness,
            @RequestParam(defaultValue = "") String means,
            @RequestParam(required = false) @Nullable MultipartFile scan,
            @RequestParam String password,
            @RequestParam Map<String, String> form)
            throws IOException {
        Map<ConsentModule, Boolean> choices = Stream.of(ConsentModule.values())
                .filter(module -> form.containsKey(module.name()))
                .collect(Collectors.toMap(module -> module, module -> "accepted".equals(form.get(module.name()))));
        // An empty file with a name was chosen, and is refused. With none, no file was chosen.
        Scan paper = scan == null
                        || (scan.isEmpty()
                                && Objects.toString(scan.getOriginalFilename(), "")
                                        .isEmpty())
                ? null
                : Scan.of(scan.getBytes());
        signing.sign(
                viewer,
                patientId,
                formId,
                new Signing.Answer(language, choices, authorityId, witness, means, paper),
                password);
        return BACK;
    }

    @PostMapping("/withdrawals")
    String withdraw(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam(required = false) @Nullable UUID studyId,
            @RequestParam(defaultValue = "") Set<ConsentModule> modules,
            @RequestParam LocalDate day,
            @RequestParam boolean erase,
            @RequestParam(required = false) @Nullable UUID authorityId,
            @RequestParam String password) {
        withdrawals.withdraw(
                viewer, patientId, new Withdrawals.Wish(studyId, modules, day, erase, authorityId), password);
        return BACK;
    }
}
