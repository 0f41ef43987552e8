package org.tsutae.server.session;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Part;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;

/** Deletes, of a patient's sessions, the parts that no consent covers. Intake refuses them by the same rule if they are sent again. */
@Service
@Transactional
public class SessionEraser {
    private final BedsideSessionRepository sessions;
    private final AcceptedWordRepository words;
    private final EntryRepository entries;
    private final RawData rawData;
    private final Digests digests;
    private final ApplicationEventPublisher events;

    SessionEraser(
            BedsideSessionRepository sessions,
            AcceptedWordRepository words,
            EntryRepository entries,
            RawData rawData,
            Digests digests,
            ApplicationEventPublisher events) {
        this.sessions = sessions;
        this.words = words;
        this.entries = entries;
        this.rawData = rawData;
        this.digests = digests;
        this.events = events;
    }

    public record Erased(int entries, int blobs) {}

    /** Only in the sessions that {@code asked} accepts by their study, which for a care session is absent. */
    public Erased erase(Patient patient, Standing standing, Predicate<Optional<UUID>> asked) {
        Set<Sha256> kept = new HashSet<>();
        Set<Sha256> named = new HashSet<>();
        Set<UUID> reduced = new HashSet<>();
        int erased = 0;
        for (BedsideSession session : sessions.findByPatientIdIn(List.of(patient.id()))) {
            Coverage coverage = asked.test(Optional.ofNullable(session.studyId))
                    ? standing.forClinic(session.studyId, session.recorded())
                    : Coverage.EVERYTHING;
            List<LogEntry> log = entries.entriesOf(session.id).stream()
                    .map(StoredEntry::entry)
                    .toList();
            Function<LogEntry, Part> partOf = Part.sorter(log);
            for (LogEntry entry : log) {
                named.addAll(EntryRepository.blobsOf(entry, entry.event()));
                if (coverage.allows(partOf.apply(entry).raw())) {
                    kept.addAll(EntryRepository.blobsOf(entry, entry.event()));
                }
            }
            if (!coverage.allows(Part.CONTENT_RAW)) {
                reduced.add(session.id);
            }
            if (!coverage.allows(Part.CONTENT)) {
                erased += cut(
                        session,
                        log.stream().collect(Collectors.partitioningBy(entry -> coverage.allows(partOf.apply(entry)))),
                        coverage);
            }
        }
        // While raw data is still taken in, a blob that no entry names may be just ahead of its entry.
        Set<Sha256> doomed = new HashSet<>(standing.takesRawData() ? named : rawData.namesOf(patient.id()));
        doomed.removeAll(kept);
        sessions.flush();
        events.publishEvent(new SessionsErased(patient.id(), reduced));
        return new Erased(erased, rawData.erase(patient.id(), doomed));
    }

    private int cut(BedsideSession session, Map<Boolean, List<LogEntry>> byStaying, Coverage coverage) {
        List<LogEntry> staying = byStaying.getOrDefault(true, List.of());
        List<LogEntry> going = byStaying.getOrDefault(false, List.of());
        words.deleteBySession(session);
        entries.erase(session.id, going);
        if (coverage.allows(Part.OUTLINE)) {
            session.forgetContent(staying.size(), (int) staying.stream()
                    .filter(entry -> entry.event() instanceof QuestionAsked)
                    .count());
            digests.refresh(session.id);
        } else {
            sessions.delete(session);
        }
        return going.size();
    }
}
