package org.tsutae.server.demo;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.tsutae.server.partner.Partners;
import org.tsutae.server.partner.Representatives;
import org.tsutae.server.patient.ClinicalRecords;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.site.Sites;
import org.tsutae.sync.PairingLink;

/** Puts the cast on the server, by the same steps that its people would take. */
@Component
@Lazy
@Transactional
class Stage {
    private final Invitations invitations;
    private final Accounts accounts;
    private final ApiTokens tokens;
    private final Sites sites;
    private final Patients patients;
    private final Partners partners;
    private final Representatives representatives;
    private final ClinicalRecords records;
    private final Devices devices;
    private final Pairings pairings;
    private final EntityManager entities;
    private final Clock clock;

    Stage(
            Invitations invitations,
            Accounts accounts,
            ApiTokens tokens,
            Sites sites,
            Patients patients,
            Partners partners,
            Representatives representatives,
            ClinicalRecords records,
            Devices devices,
            Pairings pairings,
            EntityManager entities,
            Clock clock) {
        this.invitations = invitations;
        this.accounts = accounts;
        this.tokens = tokens;
        this.sites = sites;
        this.patients = patients;
        this.partners = partners;
        this.representatives = representatives;
        this.records = records;
        this.devices = devices;
        this.pairings = pairings;
        this.entities = entities;
        this.clock = clock;
    }

    boolean isSet() {
        return !sites.all().isEmpty();
    }

    /** All or nothing, with what {@code withAdministrator} adds. */
    void set(Cast cast, Consumer<Viewer> withAdministrator) {
        Viewer admin = join(invitations.inviteFirstAdministrator().orElseThrow(), cast.one(Role.ADMIN));
        for (String site : List.of(Person.NORTH, Person.SOUTH)) {
            join(
                    invitations.invite(
                            admin, Role.CLINICIAN, Set.of(sites.add(admin, site).id()), Set.of()),
                    cast.clinicianAt(site));
        }
        Stream.of(Person.values()).forEach(person -> admit(cast, person));
        withAdministrator.accept(admin);
    }

    Viewer hire(Viewer admin, Cast.Member member, Set<UUID> studyIds) {
        return join(invitations.invite(admin, member.role(), Set.of(), studyIds), member);
    }

    boolean hasPairedHome(Cast cast, Person person) {
        return devices.of(patient(cast, person)).stream().anyMatch(device -> device.revokedAt() == null);
    }

    PairingLink pairingLink(Cast cast, Person person) {
        Patient patient = patient(cast, person);
        return pairings.issue(
                        clinicians(cast)
                                .filter(each -> each.siteIds().contains(patient.siteId()))
                                .findFirst()
                                .orElseThrow(),
                        patient.id())
                .link();
    }

    Viewer viewer(Cast.Member member) {
        return accounts.viewer(member.username())
                .orElseThrow(() -> new IllegalStateException(
                        "the demo's account " + member.username() + " is gone; start the demo in a new folder"));
    }

    /** By the order of their making, since a visitor may have moved or renamed them. */
    Patient patient(Cast cast, Person person) {
        return clinicians(cast)
                .flatMap(clinician -> patients.visibleTo(clinician).stream())
                .sorted(Comparator.comparing(Patient::createdAt))
                .skip(person.place())
                .findFirst()
                .orElseThrow();
    }

    private Stream<Viewer> clinicians(Cast cast) {
        return Stream.of(Person.NORTH, Person.SOUTH).map(site -> viewer(cast.clinicianAt(site)));
    }

    private void admit(Cast cast, Person person) {
        Viewer clinician = viewer(cast.clinicianAt(person.site));
        UUID id = patients.add(clinician, clinician.siteIds().iterator().next(), person.fullName, person.language)
                .id();
        LocalDate today = LocalDate.now(clock);
        records.change(
                clinician,
                id,
                new ClinicalRecords.Details(
                        person.fullName, person.language, null, "ALS (fictional)", person.stage, ""));
        for (int visit = 0; visit < 4; visit++) {
            records.score(clinician, id, today.minusMonths(6L * visit), person.place() + 2 * visit * visit);
        }
        records.note(clinician, id, "A fictional patient. Every session is simulated.");
        UUID partnerId = partners.add(clinician, id, person.partner, "");
        representatives.record(clinician, id, partnerId, "Guardianship (fictional)", today.minusYears(1), null);
        if (person == Person.A) {
            join(partners.invite(clinician, id, partnerId), cast.one(Role.PARTNER));
        }
    }

    private Viewer join(Invitations.Issued invitation, Cast.Member member) {
        Viewer viewer = invitations.accept(invitation.token(), member.applicant());
        tokens.register(viewer, "demo.json", member.apiToken());
        // What follows is written by SQL, which must find the account.
        entities.flush();
        return viewer;
    }
}
