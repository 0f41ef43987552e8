package org.tsutae.server.session;

import jakarta.persistence.EntityManager;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.device.Sender;
import org.tsutae.server.text.Names;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Sync;
import tools.jackson.databind.JsonNode;

/** The one way into a session's log. */
@Service
public class SessionLogs {
    /** Hours of questions take a few thousand. */
    private static final int MAX_SEQUENCE = 100_000;

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");
    private static final Delivery.Receipt STORED = new Delivery.Receipt(Delivery.Status.STORED, null);
    private static final Delivery.Receipt FOREIGN = refused("the session is not this patient's");

    private final EntryRepository entries;
    private final BedsideSessionRepository sessions;
    private final EntityManager rows;
    private final Clock clock;

    SessionLogs(EntryRepository entries, BedsideSessionRepository sessions, EntityManager rows, Clock clock) {
        this.entries = entries;
        this.sessions = sessions;
        this.rows = rows;
        this.clock = clock;
    }

    /** One receipt for each entry. They hold once this returns, as the transaction has then committed. */
    @Transactional
    public List<Delivery.Receipt> append(Sender sender, List<JsonNode> batch) {
        entries.takeTurn(sender.patientId());
        Instant now = clock.instant();
        return batch.stream().map(sent -> append(sender, textOf(sent), now)).toList();
    }

    private Delivery.Receipt append(Sender sender, String content, Instant now) {
        if (content.getBytes(StandardCharsets.UTF_8).length > Sync.MAX_ENTRY_BYTES) {
            return refused("an entry may be at most " + Sync.MAX_ENTRY_BYTES + " bytes");
        }
        LogEntry entry;
        try {
            entry = Json.read(content, LogEntry.class);
        } catch (ProtocolException e) {
            return refused(Names.clip(String.valueOf(e.getMessage()), 300));
        }
        if (entry.sequence() < 1 || entry.sequence() > MAX_SEQUENCE) {
            return refused("a sequence number lies between 1 and " + MAX_SEQUENCE);
        }
        if (!entries.patientOf(entry.sessionId()).orElse(sender.patientId()).equals(sender.patientId())) {
            return FOREIGN;
        }
        List<StoredEntry> rivals = entries.rivalsOf(sender.patientId(), entry);
        if (rivals.isEmpty()) {
            return store(sender, entry, content, now);
        }
        if (rivals.stream().anyMatch(rival -> rival.saysTheSameAs(content))) {
            return STORED;
        }
        rivals.forEach(rival -> entries.addConflict(sender, rival.sessionId(), content, now));
        return new Delivery.Receipt(
                Delivery.Status.CONFLICT, "other content came first under this id or sequence number");
    }

    private Delivery.Receipt store(Sender sender, LogEntry entry, String content, Instant now) {
        if (!entries.claimSession(sender, entry.sessionId(), now)) {
            return FOREIGN;
        }
        SessionEvent event = entry.event();
        Set<Sha256> blobs = new LinkedHashSet<>(entry.blobs());
        blobs.addAll(event.blobs());
        entries.add(sender, entry, blobs, content, now);
        BedsideSession session = sessions.findById(entry.sessionId()).orElseThrow();
        session.absorb(entry, event, now);
        if (event instanceof WordAccepted word) {
            rows.persist(new AcceptedWord(session, entry, word, now));
        }
        return STORED;
    }

    /** Half a surrogate pair is legal JSON but has no UTF-8 form, so it keeps its escape. */
    private static String textOf(JsonNode sent) {
        return LONE_SURROGATE
                .matcher(Json.write(sent))
                .replaceAll(half -> Matcher.quoteReplacement(
                        "\\u" + HexFormat.of().toHexDigits(half.group().charAt(0))));
    }

    private static Delivery.Receipt refused(String reason) {
        return new Delivery.Receipt(Delivery.Status.REFUSED, reason);
    }
}
