package org.tsutae.server.session;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.Part;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.study.Participant;
import org.tsutae.server.text.Texts;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Transcript;

/** Reads sessions and words, always by way of {@link SessionScope}. Lists run newest first. */
@Service
@Transactional
public class Sessions {
    private final SessionScope scope;
    private final AcceptedWordRepository words;
    private final EntryRepository entries;
    private final Audit audit;

    Sessions(SessionScope scope, AcceptedWordRepository words, EntryRepository entries, Audit audit) {
        this.scope = scope;
        this.words = words;
        this.entries = entries;
        this.audit = audit;
    }

    /** A page of one patient's sessions, and a page of their words. */
    public record History(Page<SessionSummary> sessions, Page<Word> words) {}

    /** Its {@code otherWork} has, by word, the other sessions that went into it. */
    record Opened(
            Seen seen,
            SessionSummary summary,
            List<StoredEntry> entries,
            List<StoredEntry> conflicts,
            Map<UUID, List<SessionSummary>> otherWork) {}

    record Asked(UUID patientId, Transcript.Line line) {}

    /** For patients whose reading the caller has put on the audit trail. */
    public Function<Patient, History> historiesOf(
            Viewer viewer, Collection<Patient> whose, Pageable sessionPage, Pageable wordPage) {
        Map<UUID, List<Seen>> byPatient = scope.ofPatients(viewer, whose).stream()
                .collect(Collectors.groupingBy(seen -> seen.session().patientId));
        Map<UUID, History> histories = new HashMap<>();
        for (Patient patient : whose) {
            List<Seen> all = byPatient.getOrDefault(patient.id(), List.of());
            histories.put(
                    patient.id(),
                    new History(
                            summaries(Listing.cut(all, sessionPage)),
                            words.findBySessionInOrderByAcceptedAtDescSequenceDesc(withContent(all), wordPage)
                                    .map(AcceptedWord::word)));
        }
        return patient -> Objects.requireNonNull(histories.get(patient.id()));
    }

    /** For a participant whose reading the caller has put on the audit trail. */
    public Page<SessionSummary> of(Viewer viewer, Participant participant, Pageable page) {
        return summaries(Listing.cut(
                scope.ofStudy(viewer, participant.studyId()).stream()
                        .filter(seen -> seen.session().patientId.equals(participant.patientId()))
                        .toList(),
                page));
    }

    public List<Conduct> conductIn(Viewer viewer, UUID studyId) {
        return scope.ofStudy(viewer, studyId).stream().map(Conduct::of).toList();
    }

    Page<SessionSummary> list(Viewer viewer, Pageable page) {
        Page<Seen> found = Listing.cut(scope.all(viewer), page);
        found.stream()
                .collect(Collectors.groupingBy(
                        seen -> Optional.ofNullable(seen.session().studyId),
                        Collectors.mapping(seen -> seen.session().patientId, Collectors.toSet())))
                .forEach((study, patientIds) -> audit.record(Act.by(viewer, SessionAction.SESSIONS_LISTED)
                        .inStudy(study.orElse(null))
                        .ofPatients(patientIds)));
        return summaries(found);
    }

    Opened open(Viewer viewer, UUID id) {
        Seen seen = scope.one(viewer, id);
        audit.record(seen.act(viewer, SessionAction.SESSION_READ));
        return open(viewer, seen);
    }

    Opened openContent(Viewer viewer, UUID id, String reason) {
        viewer.require(Role.AUDITOR);
        Seen seen = scope.one(viewer, id);
        audit.record(seen.act(viewer, SessionAction.SESSION_CONTENT_OPENED).because(Texts.require(reason)));
        return open(viewer, seen.withContent());
    }

    Asked question(Viewer viewer, UUID sessionId, UUID questionId) {
        Seen seen = scope.one(viewer, sessionId);
        List<LogEntry> related = entries.entriesMentioning(sessionId, questionId).stream()
                .map(StoredEntry::entry)
                .toList();
        Transcript.Line line = Transcript.of(related).question(questionId).orElseThrow(Absent::new);
        if (!seen.shows(Part.sorter(related).apply(line.entry()).raw())) {
            throw new Absent();
        }
        audit.record(seen.act(viewer, SessionAction.WAVES_READ).with("question", questionId));
        return new Asked(seen.session().patientId, line);
    }

    private Opened open(Viewer viewer, Seen seen) {
        UUID id = seen.session().id;
        SessionSummary summary = summaries(List.of(seen)).get(0);
        List<Seen> others = summary.words().isEmpty() ? List.of() : scope.ofTheSamePatient(viewer, seen);
        Map<UUID, List<SessionSummary>> otherWork = new HashMap<>();
        summary.words()
                .forEach(
                        word -> otherWork.put(word.wordId(), summaries(workOn(word.wordId(), seen.session(), others))));
        // Nothing is known of what a conflicting entry holds.
        List<StoredEntry> conflicts = seen.named() && seen.shows(Part.CONTENT) ? entries.conflictsOf(id) : List.of();
        return new Opened(seen, summary, seen.shownOf(entries.entriesOf(id)), conflicts, otherWork);
    }

    /**
     * Oldest first. Only a word's start and end carry its id, but a home has one word in progress at a time, so all its word work in between belongs to that word.
     */
    private static List<Seen> workOn(UUID wordId, BedsideSession accepting, List<Seen> all) {
        List<BedsideSession> starts = all.stream()
                .map(Seen::session)
                .filter(session -> session.startedWords.contains(wordId))
                .toList();
        return all.stream()
                .filter(seen -> {
                    BedsideSession session = seen.session();
                    return !session.id.equals(accepting.id)
                            && starts.stream()
                                    .anyMatch(start -> session.id.equals(start.id)
                                            || (session.wordWork
                                                    && session.deviceId.equals(start.deviceId)
                                                    && !session.time().isBefore(start.time())
                                                    && !session.time().isAfter(accepting.time())));
                })
                .sorted(Comparator.comparing(seen -> seen.session().time()))
                .toList();
    }

    private Page<SessionSummary> summaries(Page<Seen> page) {
        return new PageImpl<>(summaries(page.getContent()), page.getPageable(), page.getTotalElements());
    }

    private List<SessionSummary> summaries(List<Seen> found) {
        Map<UUID, List<Word>> wordsBySession = words.findBySessionInOrderBySequence(withContent(found)).stream()
                .map(AcceptedWord::word)
                .collect(Collectors.groupingBy(Word::sessionId));
        List<EntryRepository.Faults> faults =
                entries.faultsOf(found.stream().map(seen -> seen.session().id).toList());
        return IntStream.range(0, found.size())
                .mapToObj(i -> SessionSummary.of(
                        found.get(i),
                        faults.get(i),
                        wordsBySession.getOrDefault(found.get(i).session().id, List.of())))
                .toList();
    }

    private static List<BedsideSession> withContent(List<Seen> all) {
        return all.stream()
                .filter(seen -> seen.shows(Part.CONTENT))
                .map(Seen::session)
                .toList();
    }
}
