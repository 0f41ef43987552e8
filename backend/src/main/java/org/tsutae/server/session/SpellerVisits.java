package org.tsutae.server.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.patient.Patient;
import org.tsutae.sessionlog.SpellerEvent.SpellerCalibrated;
import org.tsutae.sessionlog.SpellerEvent.SpellingEnded;
import org.tsutae.sessionlog.SpellerEvent.SpellingStarted;
import org.tsutae.sessionlog.SpellerVisit;
import org.tsutae.sessionlog.Transcript;

/** Reads the spellers' results across a patient's sessions, each as far as its consent allows. */
@Service
@Transactional
class SpellerVisits {
    private final SessionScope scope;
    private final EntryRepository entries;
    private final Audit audit;

    SpellerVisits(SessionScope scope, EntryRepository entries, Audit audit) {
        this.scope = scope;
        this.entries = entries;
        this.audit = audit;
    }

    List<SpellerCourse> of(Viewer viewer, Patient patient) {
        List<Seen> sessions = scope.ofPatients(viewer, List.of(patient));
        audit.record(Act.by(viewer, SessionAction.SPELLER_VISITS_LISTED).ofPatient(patient.id()));
        Set<UUID> ids = sessions.stream().map(seen -> seen.session().id).collect(Collectors.toSet());
        // A spelling's start tells which consent its results fall under.
        Map<UUID, List<StoredEntry>> results = entries
                .entriesOfTypes(ids, List.of(SpellingStarted.class, SpellerCalibrated.class, SpellingEnded.class))
                .stream()
                .collect(Collectors.groupingBy(StoredEntry::sessionId));
        List<SpellerCourse.Row> rows = new ArrayList<>();
        for (Seen seen : sessions) {
            BedsideSession session = seen.session();
            Transcript shown = Transcript.of(seen.shownOf(results.getOrDefault(session.id, List.of())).stream()
                    .map(StoredEntry::entry)
                    .toList());
            SpellerVisit.in(shown.allEvents())
                    .forEach(visit ->
                            rows.add(new SpellerCourse.Row(session.id, session.time(), session.sourceKind, visit)));
        }
        return SpellerCourse.of(rows);
    }
}
