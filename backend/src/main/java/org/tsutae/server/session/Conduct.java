package org.tsutae.server.session;

import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.tsutae.consent.Recorded;
import org.tsutae.protocol.Json;
import org.tsutae.server.enrolment.Participation;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sync.StudyProtocol;

/** How a study session was run, for holding it against consent, approval and protocol. */
public record Conduct(
        UUID sessionId,
        Participation participation,
        Recorded recorded,
        Duration length,
        int protocolVersion,
        StudyProtocol.Method method,
        Set<LifecycleEvent.Deviation> deviations) {
    static Conduct of(Seen seen) {
        BedsideSession session = seen.session();
        return new Conduct(
                session.id,
                Objects.requireNonNull(seen.participation()),
                session.recorded(),
                Duration.ofMillis(session.elapsedMillis),
                Objects.requireNonNull(session.protocolVersion),
                Json.read(Objects.requireNonNull(session.method), StudyProtocol.Method.class),
                Set.copyOf(session.deviations));
    }
}
