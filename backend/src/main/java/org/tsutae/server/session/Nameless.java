package org.tsutae.server.session;

import java.util.Optional;
import org.tsutae.protocol.Json;
import org.tsutae.server.text.Names;
import org.tsutae.sessionlog.ImportEvent;
import org.tsutae.sessionlog.LifecycleEvent.SessionResumed;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.UnreadableEvent;

/** A log entry for those who know the patient only by pseudonym. */
final class Nameless {

    private Nameless() {}

    /** Written anew from the fields that this version knows, since any other might hold a name. */
    static Optional<StoredEntry> of(StoredEntry stored) {
        LogEntry entry = stored.entry();
        SessionEvent event = entry.event();
        if (event instanceof UnreadableEvent || event instanceof ImportEvent) {
            return Optional.empty();
        } else if (event instanceof SessionStarted started) {
            // A source is named by its file or port, which people name freely.
            Source source = new Source(
                    started.source().kind(),
                    Names.ERASED,
                    started.source().channels(),
                    started.source().rateHz());
            event = new SessionStarted(
                    Partner.NAMELESS,
                    started.language(),
                    source,
                    started.channel(),
                    started.method(),
                    started.timeLimitSeconds(),
                    started.agentVersion(),
                    started.study());
        } else if (event instanceof SessionResumed) {
            event = new SessionResumed(Partner.NAMELESS);
        }
        LogEntry nameless = new LogEntry(
                entry.id(),
                entry.sessionId(),
                entry.sequence(),
                entry.at(),
                entry.elapsedMillis(),
                entry.type(),
                entry.version(),
                event.blobs(),
                Json.tree(event));
        return Optional.of(new StoredEntry(stored.sessionId(), stored.receivedAt(), Json.write(nameless)));
    }
}
