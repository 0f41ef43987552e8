package org.tsutae.server.dictionary;

import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.tsutae.language.Language;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.site.Sites;
import org.tsutae.server.study.Studies;

/** The gate: words, versions and drafts are all asked for by an {@link OpenDictionary} that came from here. */
@Service
public class Dictionaries {
    private final Sites sites;
    private final Studies studies;
    private final Patients patients;

    Dictionaries(Sites sites, Studies studies, Patients patients) {
        this.sites = sites;
        this.studies = studies;
        this.patients = patients;
    }

    OpenDictionary ofSite(Viewer viewer, UUID siteId) {
        if (!viewer.siteIds().contains(siteId)) {
            throw new Absent();
        }
        return new OpenDictionary(
                viewer,
                new Owner(Owner.Kind.SITE, siteId),
                null,
                Map.of("siteId", siteId, "siteName", sites.nameOf(siteId), "sites", sites.visibleTo(viewer)));
    }

    public OpenDictionary ofStudy(Viewer viewer, UUID studyId) {
        viewer.requireStudy(studyId);
        return new OpenDictionary(
                viewer, new Owner(Owner.Kind.STUDY, studyId), null, Map.of("study", studies.get(viewer, studyId)));
    }

    public OpenDictionary ofPatient(Viewer viewer, UUID patientId) {
        Patient patient = patients.get(viewer, patientId);
        return new OpenDictionary(
                viewer,
                new Owner(Owner.Kind.PATIENT, patientId),
                Language.of(patient.language()),
                Map.of("patient", patient));
    }

    OpenDictionary ofFirstSite(Viewer viewer) {
        return ofSite(
                viewer,
                sites.visibleTo(viewer).stream()
                        .findFirst()
                        .orElseThrow(Absent::new)
                        .id());
    }
}
