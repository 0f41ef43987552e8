package org.tsutae.server.session;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.Part;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Audit;
import org.tsutae.sessionlog.ImportEvent.FileImported;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.Transcript;

/** What only an imported session has: its file and its continuous waves. Both count as raw signals. */
@Service
public class ImportedSessions {
    private final SessionScope scope;
    private final BedsideSessionRepository sessions;
    private final EntryRepository entries;
    private final Signals signals;
    private final Audit audit;

    ImportedSessions(
            SessionScope scope,
            BedsideSessionRepository sessions,
            EntryRepository entries,
            Signals signals,
            Audit audit) {
        this.scope = scope;
        this.sessions = sessions;
        this.entries = entries;
        this.signals = signals;
        this.audit = audit;
    }

    /** The file as it came, in blobs of that patient. */
    public record Original(UUID patientId, String name, long bytes, List<Sha256> pieces) {}

    /** Whoever may see it. */
    public boolean exists(UUID sessionId) {
        return sessions.existsById(sessionId);
    }

    /** Empty unless it is an import, and the viewer may see it. */
    @Transactional
    public Optional<UUID> patientOf(Viewer viewer, UUID sessionId) {
        return scope.among(viewer, sessions.findById(sessionId).stream().toList()).stream()
                .filter(seen -> seen.named() && seen.session().importedBy != null)
                .map(seen -> seen.session().patientId)
                .findFirst();
    }

    /** For clinicians only, since a header may hold more than the session shows. */
    @Transactional
    public Original original(Viewer viewer, UUID sessionId) {
        viewer.require(Role.CLINICIAN);
        Seen seen = scope.one(viewer, sessionId);
        if (seen.session().importedBy == null || !seen.shows(Part.CONTENT_RAW)) {
            throw new Absent();
        }
        Transcript log = Transcript.of(
                entries.entriesOf(sessionId).stream().map(StoredEntry::entry).toList());
        FileImported file = log.events(FileImported.class).get(0);
        String name = log.events(SessionStarted.class).get(0).source().name();
        audit.record(seen.act(viewer, SessionAction.RECORDING_DOWNLOADED));
        return new Original(seen.session().patientId, name, file.bytes(), file.pieces());
    }

    Optional<WaveWindow> waves(Viewer viewer, Seen seen, ImportedRecording recording, WaveWindow.Wish wish) {
        if (!seen.shows(Part.CONTENT_RAW) || recording.channels().isEmpty()) {
            return Optional.empty();
        }
        WaveWindow window = new WaveWindow(recording, wish, chunk -> signals.samples(seen.session().patientId, chunk));
        audit.record(seen.act(viewer, SessionAction.RECORDING_READ)
                .with("from", window.from())
                .with("seconds", window.seconds()));
        return Optional.of(window);
    }
}
