package org.tsutae.server.session;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Transcript;

/** Reads sessions and words, always by way of {@link Patients}, which applies scope. */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
public class Sessions {
    private final BedsideSessionRepository sessions;
    private final AcceptedWordRepository words;
    private final EntryRepository entries;
    private final Patients patients;

    Sessions(
            BedsideSessionRepository sessions,
            AcceptedWordRepository words,
            EntryRepository entries,
            Patients patients) {
        this.sessions = sessions;
        this.words = words;
        this.entries = entries;
        this.patients = patients;
    }

    record Opened(Patient patient, SessionSummary summary, List<StoredEntry> entries, List<StoredEntry> conflicts) {}

    record Asked(Patient patient, Transcript.Line line) {}

    /** Newest first. */
    public Page<SessionSummary> of(Collection<Patient> whose, Pageable page) {
        Page<BedsideSession> found =
                sessions.newestFirst(whose.stream().map(Patient::id).toList(), page);
        return new PageImpl<>(summaries(found.getContent()), page, found.getTotalElements());
    }

    /** Newest first. */
    public Page<Word> wordsOf(Patient patient, Pageable page) {
        return words.findBySessionPatientIdOrderByAcceptedAtDescSequenceDesc(patient.id(), page)
                .map(AcceptedWord::word);
    }

    Opened open(Viewer viewer, UUID id) {
        Patient patient = patientOf(viewer, id);
        SessionSummary summary =
                summaries(List.of(sessions.findById(id).orElseThrow())).get(0);
        return new Opened(patient, summary, entries.entriesOf(id), entries.conflictsOf(id));
    }

    Asked question(Viewer viewer, UUID sessionId, UUID questionId) {
        Patient patient = patientOf(viewer, sessionId);
        List<LogEntry> related = entries.entriesMentioning(sessionId, questionId).stream()
                .map(StoredEntry::entry)
                .toList();
        return new Asked(patient, Transcript.of(related).question(questionId).orElseThrow(Absent::new));
    }

    /**
     * The other sessions that went into a word, oldest first. Only a word's start and end carry its id, but a home
     * has one word in progress at a time, so all its word work in between belongs to that word.
     */
    List<SessionSummary> earlierWorkOn(UUID wordId, SessionSummary accepting) {
        List<BedsideSession> starts = sessions.findByPatientIdAndStartedWordsContains(accepting.patientId(), wordId);
        Stream<BedsideSession> between = starts.stream()
                .flatMap(start -> sessions
                        .findByDeviceIdAndWordWorkTrueAndStartedAtBetween(
                                start.deviceId, start.time(), accepting.time())
                        .stream());
        return summaries(Stream.concat(starts.stream(), between)
                .filter(session -> !session.id.equals(accepting.id()))
                .distinct()
                .sorted(Comparator.comparing(BedsideSession::time))
                .toList());
    }

    private Patient patientOf(Viewer viewer, UUID sessionId) {
        return patients.get(viewer, entries.patientOf(sessionId).orElseThrow(Absent::new));
    }

    private List<SessionSummary> summaries(List<BedsideSession> found) {
        Map<UUID, List<Word>> wordsBySession = words.findBySessionInOrderBySequence(found).stream()
                .map(AcceptedWord::word)
                .collect(Collectors.groupingBy(Word::sessionId));
        return found.stream()
                .map(session -> session.summary(wordsBySession.getOrDefault(session.id, List.of())))
                .toList();
    }
}
