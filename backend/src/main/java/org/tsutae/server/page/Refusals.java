package org.tsutae.server.page;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.BearerTokens;
import org.tsutae.server.access.RouteGuard;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.access.Viewers;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.audit.TrailAction;

/** Puts refused requests on the audit trail. */
@Component
class Refusals {
    /** Strangers could otherwise fill the trail, which can never be trimmed. */
    private static final int ANONYMOUS_A_MINUTE = 30;

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Audit audit;
    private final Viewers viewers;
    private final Clock clock;
    private long minute;
    private int anonymousThisMinute;

    Refusals(Audit audit, Viewers viewers, Clock clock) {
        this.audit = audit;
        this.viewers = viewers;
        this.clock = clock;
    }

    /** The path may hold a secret or a stranger's text, so only its pattern and its first id are kept. */
    void record(HttpServletRequest request, String path, String cause) {
        Optional<Viewer> viewer = viewers.current();
        if (viewer.isPresent() || hasRoomForAStranger()) {
            Matcher id = ID.matcher(path);
            UUID subject = id.find() ? UUID.fromString(id.group()) : null;
            Act act = Act.by(viewer.map(Actor::of).orElse(Actor.ANONYMOUS), TrailAction.REFUSED)
                    .with(
                            "route",
                            RouteGuard.routeOf(request).orElse(BearerTokens.isForPrograms(path) ? "token" : "form"))
                    .with("cause", cause);
            audit.record(path.matches("(/api/v1)?/patients/.*") ? act.ofPatient(subject) : act.on(subject));
        }
    }

    private synchronized boolean hasRoomForAStranger() {
        long now = Duration.ofMillis(clock.millis()).toMinutes();
        if (now != minute) {
            minute = now;
            anonymousThisMinute = 0;
        }
        return anonymousThisMinute++ < ANONYMOUS_A_MINUTE;
    }
}
