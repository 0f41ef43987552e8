package org.tsutae.server.patient;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.Consent;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.site.Sites;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.sync.Home;
import org.tsutae.sync.Sync;

/** The gate. Devices, sessions, words and raw data are all asked for by a {@link Patient} that came from here. */
@Service
@Transactional
public class Patients {
    private static final Set<String> LANGUAGES = Set.of("en", "ja");

    private final PatientRepository patients;
    private final Sites sites;
    private final Clock clock;

    Patients(PatientRepository patients, Sites sites, Clock clock) {
        this.patients = patients;
        this.sites = sites;
        this.clock = clock;
    }

    public List<Patient> visibleTo(Viewer viewer) {
        return patients.findBySiteIdInOrderByName(viewer.siteIds());
    }

    public Patient get(Viewer viewer, UUID id) {
        return patients.findByIdAndSiteIdIn(id, viewer.siteIds()).orElseThrow(Absent::new);
    }

    public Patient add(Viewer viewer, UUID siteId, String name, String language) {
        if (!viewer.siteIds().contains(siteId)) {
            throw new Absent();
        }
        if (!LANGUAGES.contains(language)) {
            throw new InvalidInput("language");
        }
        return patients.save(new Patient(siteId, Names.require(name), language, clock.instant()));
    }

    /** For a paired device, whose token stands for this one patient. */
    public Home homeOf(UUID patientId) {
        Patient patient = patients.findById(patientId).orElseThrow(Absent::new);
        return new Home(
                Sync.VERSION,
                patient.id(),
                patient.name(),
                patient.language(),
                sites.nameOf(patient.siteId()),
                clock.instant(),
                List.of(),
                Consent.NONE,
                List.of(),
                false);
    }
}
