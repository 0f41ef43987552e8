package org.tsutae.server.demo;

import java.util.Comparator;
import java.util.Set;
import java.util.UUID;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.account.ApiTokens;
import org.tsutae.server.account.Invitations;
import org.tsutae.server.device.Devices;
import org.tsutae.server.device.Pairings;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.site.Sites;
import org.tsutae.sync.PairingLink;

/** Puts the cast on the server, by the same steps that an administrator and a clinician would take. */
@Component
@Lazy
@Transactional
class Stage {
    private final Invitations invitations;
    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Sites sites;
    private final Patients patients;
    private final Devices devices;
    private final Pairings pairings;

    Stage(
            Invitations invitations,
            Accounts accounts,
            ApiTokens tokens,
            Sites sites,
            Patients patients,
            Devices devices,
            Pairings pairings) {
        this.invitations = invitations;
        this.accounts = accounts;
        this.tokens = tokens;
        this.sites = sites;
        this.patients = patients;
        this.devices = devices;
        this.pairings = pairings;
    }

    /** Does nothing the second time. */
    void set(Cast cast) {
        invitations.inviteFirstAdministrator().ifPresent(first -> {
            Viewer admin = join(first, cast.admin());
            for (Cast.Clinic clinic : cast.clinics()) {
                UUID siteId = sites.add(admin, clinic.name()).id();
                Viewer clinician =
                        join(invitations.invite(admin, Role.CLINICIAN, Set.of(siteId), Set.of()), clinic.clinician());
                clinic.patients()
                        .forEach(patient -> patients.add(clinician, siteId, patient.name(), patient.language()));
            }
        });
    }

    boolean hasPairedHome(Cast cast) {
        return devices.of(simulatedPatient(cast)).stream().anyMatch(device -> device.revokedAt() == null);
    }

    PairingLink pairingLink(Cast cast) {
        return pairings.issue(clinician(cast), simulatedPatient(cast).id()).link();
    }

    private Viewer join(Invitations.Issued invitation, Cast.Member member) {
        Viewer viewer = invitations.accept(invitation.token(), member.applicant());
        tokens.register(viewer, "demo.json", member.apiToken());
        return viewer;
    }

    private Viewer clinician(Cast cast) {
        return accounts.viewer(cast.home().clinician().username())
                .orElseThrow(() -> new IllegalStateException("the demo's accounts are lost; start it in a new folder"));
    }

    /** The oldest of that name, since a visitor may have added another. */
    private Patient simulatedPatient(Cast cast) {
        String name = cast.home().patients().get(0).name();
        return patients.visibleTo(clinician(cast)).stream()
                .filter(patient -> patient.name().equals(name))
                .min(Comparator.comparing(Patient::createdAt))
                .orElseThrow();
    }
}
