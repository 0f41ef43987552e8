package org.tsutae.server.session;

import jakarta.persistence.EntityManager;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.enrolment.Standings;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.text.Names;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Sync;
import tools.jackson.databind.JsonNode;

/** The one way into a session's log. */
@Service
public class SessionLogs {
    /** Hours of questions take a few thousand. */
    private static final int MAX_SEQUENCE = 100_000;

    private static final Delivery.Receipt STORED = new Delivery.Receipt(Delivery.Status.STORED, null);
    private static final Delivery.Receipt FOREIGN = refused("the session is not this patient's");
    private static final Delivery.Receipt IMPORTED = refused("an imported session takes no more entries");
    private static final Delivery.Receipt CONFLICT =
            new Delivery.Receipt(Delivery.Status.CONFLICT, "other content came first under this id or sequence number");
    private static final Delivery.Receipt NOT_COVERED =
            new Delivery.Receipt(Delivery.Status.NOT_COVERED, "no consent covers it");

    private final EntryRepository entries;
    private final BedsideSessionRepository sessions;
    private final Digests digests;
    private final Patients patients;
    private final Standings standings;
    private final EntityManager rows;
    private final Audit audit;
    private final Clock clock;

    SessionLogs(
            EntryRepository entries,
            BedsideSessionRepository sessions,
            Digests digests,
            Patients patients,
            Standings standings,
            EntityManager rows,
            Audit audit,
            Clock clock) {
        this.entries = entries;
        this.sessions = sessions;
        this.digests = digests;
        this.patients = patients;
        this.standings = standings;
        this.rows = rows;
        this.audit = audit;
        this.clock = clock;
    }

    public boolean holds(UUID patientId, UUID entryId) {
        return entries.holds(patientId, entryId);
    }

    /** One receipt for each entry. They hold once this returns, as the transaction has then committed. */
    @Transactional
    public List<Delivery.Receipt> append(Origin origin, List<JsonNode> batch) {
        patients.takeTurn(origin.patientId());
        Standing standing = standings.of(origin.patientId());
        Delivery.Receipt[] receipts = new Delivery.Receipt[batch.size()];
        Map<UUID, List<Arrival>> bySession = new LinkedHashMap<>();
        for (int place = 0; place < batch.size(); place++) {
            String content = StoredEntry.textOf(batch.get(place));
            try {
                LogEntry entry = read(content);
                bySession
                        .computeIfAbsent(entry.sessionId(), id -> new ArrayList<>())
                        .add(new Arrival(place, entry, entry.event(), content));
            } catch (ProtocolException e) {
                receipts[place] = refused(Names.clip(String.valueOf(e.getMessage()), 300));
            }
        }
        if (Stream.of(receipts).anyMatch(Objects::nonNull)) {
            audit.record(received(origin, Stream.of(receipts).filter(Objects::nonNull)));
        }
        bySession.forEach((sessionId, arrivals) -> append(origin, standing, sessionId, arrivals, receipts));
        return List.of(receipts);
    }

    private void append(
            Origin origin, Standing standing, UUID sessionId, List<Arrival> arrivals, Delivery.Receipt[] receipts) {
        Instant now = clock.instant();
        BedsideSession stored = sessions.findById(sessionId).orElse(null);
        if (stored != null && (!stored.patientId.equals(origin.patientId()) || stored.importedBy != null)) {
            Delivery.Receipt refusal = stored.patientId.equals(origin.patientId()) ? IMPORTED : FOREIGN;
            arrivals.forEach(arrival -> receipts[arrival.place()] = refusal);
            audit.record(received(origin, arrivals.stream().map(arrival -> refusal)));
            return;
        }
        BedsideSession draft = BedsideSession.draft(stored, now);
        Admission admission = new Admission(arrivals, draft, standing, now, () -> entries.entriesOf(sessionId));
        Rivals known = new Rivals();
        entries.rivalsOf(
                        origin.patientId(),
                        sessionId,
                        arrivals.stream().map(Arrival::entry).toList())
                .forEach(rival -> known.add(rival.entry(), rival));
        List<Arrival> fresh = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            LogEntry entry = arrival.entry();
            List<StoredEntry> rivals = known.of(entry);
            if (rivals.stream().anyMatch(rival -> rival.saysTheSameAs(arrival.content()))) {
                receipts[arrival.place()] = STORED;
            } else if (!admission.admits(entry)) {
                receipts[arrival.place()] = NOT_COVERED;
            } else if (!rivals.isEmpty()) {
                rivals.forEach(rival -> entries.addConflict(origin, rival.sessionId(), arrival.content(), now));
                receipts[arrival.place()] = CONFLICT;
            } else if (fresh.isEmpty() && !entries.claimSession(origin, sessionId, now)) {
                receipts[arrival.place()] = FOREIGN;
            } else {
                fresh.add(arrival);
                known.add(entry, new StoredEntry(sessionId, now, arrival.content()));
                receipts[arrival.place()] = STORED;
            }
        }
        if (!fresh.isEmpty()) {
            store(origin, sessionId, fresh, standing, now);
        }
        audit.record(received(origin, arrivals.stream().map(arrival -> receipts[arrival.place()]))
                .on(sessionId)
                .inStudy(draft.studyId));
    }

    private void store(Origin origin, UUID sessionId, List<Arrival> fresh, Standing standing, Instant now) {
        entries.add(origin, sessionId, fresh, now);
        BedsideSession session = sessions.findById(sessionId).orElseThrow();
        for (Arrival arrival : fresh) {
            SessionEvent event = arrival.event();
            session.absorb(arrival.entry(), event, standing, now);
            if (event instanceof WordAccepted word) {
                rows.persist(new AcceptedWord(session, arrival.entry(), word, now));
            } else if (event instanceof WordConcluded word) {
                rows.persist(new AcceptedWord(session, arrival.entry(), word, now));
            }
        }
        if (fresh.stream().map(Arrival::entry).anyMatch(Digests::changeWith)) {
            digests.refresh(sessionId);
        }
    }

    private static LogEntry read(String content) {
        if (content.getBytes(StandardCharsets.UTF_8).length > Sync.MAX_ENTRY_BYTES) {
            throw new ProtocolException("an entry may be at most " + Sync.MAX_ENTRY_BYTES + " bytes");
        }
        LogEntry entry = Json.read(content, LogEntry.class);
        if (entry.sequence() < 1 || entry.sequence() > MAX_SEQUENCE) {
            throw new ProtocolException("a sequence number lies between 1 and " + MAX_SEQUENCE);
        }
        return entry;
    }

    private static Act received(Origin origin, Stream<Delivery.Receipt> receipts) {
        Act act = Act.by(origin.actor(), SessionAction.ENTRIES_RECEIVED).ofPatient(origin.patientId());
        receipts.collect(Collectors.groupingBy(Delivery.Receipt::status, TreeMap::new, Collectors.counting()))
                .forEach((status, count) -> act.with(status.name(), count));
        return act;
    }

    private static Delivery.Receipt refused(String reason) {
        return new Delivery.Receipt(Delivery.Status.REFUSED, reason);
    }
}
