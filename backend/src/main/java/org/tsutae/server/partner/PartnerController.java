package org.tsutae.server.partner;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
import org.tsutae.server.account.Invitations;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.PatientAction;
import org.tsutae.server.patient.Patients;

@Controller
@RequestMapping("/patients/{patientId}")
@Allowed(Role.CLINICIAN)
class PartnerController {
    private static final String BACK = "redirect:/patients/{patientId}/partners";

    private final Patients patients;
    private final Partners partners;
    private final Representatives representatives;
    private final Accounts accounts;

    PartnerController(Patients patients, Partners partners, Representatives representatives, Accounts accounts) {
        this.patients = patients;
        this.partners = partners;
        this.representatives = representatives;
        this.accounts = accounts;
    }

    record Row(Partners.Listed partner, boolean hasAccount, List<LegalAuthority> authorities) {}

    /** Also at the invitation's address, where the language switch leads after a post. */
    @GetMapping({"/partners", "/invitations"})
    ModelAndView list(Viewer viewer, @PathVariable UUID patientId) {
        Patient patient = patients.read(viewer, patientId, PatientAction.PATIENT_READ);
        List<LegalAuthority> authorities = representatives.of(patientId);
        List<Row> rows = partners.of(patient).stream()
                .map(partner -> new Row(
                        partner,
                        accounts.exists(partner.id()),
                        authorities.stream()
                                .filter(authority -> authority.partnerId().equals(partner.id()))
                                .toList()))
                .toList();
        return new ModelAndView("server/patient-partners", Map.of("patient", patient, "rows", rows));
    }

    @PostMapping("/partners")
    String add(
            Viewer viewer, @PathVariable UUID patientId, @RequestParam String name, @RequestParam String relationship) {
        partners.add(viewer, patientId, name, relationship);
        return BACK;
    }

    /** Shown straight from the post: a redirect would have to store the link. */
    @PostMapping("/invitations")
    ModelAndView invite(Viewer viewer, @PathVariable UUID patientId, @RequestParam UUID partnerId) {
        Invitations.Issued invitation = partners.invite(viewer, patientId, partnerId);
        return list(viewer, patientId).addObject("invitation", invitation).addObject("invitedId", partnerId);
    }

    @PostMapping("/partners/{partnerId}/ending")
    String end(Viewer viewer, @PathVariable UUID patientId, @PathVariable UUID partnerId) {
        partners.end(viewer, patientId, partnerId);
        return BACK;
    }

    @PostMapping("/partners/{partnerId}/authorities")
    String authorise(
            Viewer viewer,
            @PathVariable UUID patientId,
            @PathVariable UUID partnerId,
            @RequestParam String basis,
            @RequestParam LocalDate from,
            @RequestParam(required = false) @Nullable LocalDate until) {
        representatives.record(viewer, patientId, partnerId, basis, from, until);
        return BACK;
    }

    @PostMapping("/authorities/{authorityId}/revocation")
    String revoke(Viewer viewer, @PathVariable UUID patientId, @PathVariable UUID authorityId) {
        representatives.revoke(viewer, patientId, authorityId);
        return BACK;
    }
}
