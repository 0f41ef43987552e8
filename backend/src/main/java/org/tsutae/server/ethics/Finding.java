package org.tsutae.server.ethics;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.server.enrolment.Breach;
import org.tsutae.server.session.Conduct;
import org.tsutae.server.study.Participant;
import org.tsutae.server.study.ProtocolVersion;
import org.tsutae.sync.StudyProtocol;

/** A study session with all that is wrong with it, which may be nothing. It is worked out from the record, whatever the home reported. */
record Finding(Conduct session, Set<Breach> breaches, Set<Departure> departures) {
    /** A trial that is running when the time is up may finish. */
    private static final Duration GRACE = Duration.ofMinutes(2);

    private static final Duration WEEK = Duration.ofDays(7);

    /** From the protocol. Research still gets such a session. */
    enum Departure {
        OVER_TIME,
        TOO_OFTEN,
        OTHER_METHOD,
        OTHER_PROTOCOL
    }

    /** Of all of a study's sessions, in their order. */
    static List<Finding> of(List<Conduct> sessions) {
        Map<Participant, List<Instant>> starts = sessions.stream()
                .collect(Collectors.groupingBy(
                        session -> session.participation().participant(),
                        Collectors.mapping(session -> session.recorded().from(), Collectors.toList())));
        return sessions.stream()
                .map(session -> new Finding(
                        session,
                        session.participation().breaches(session.recorded()),
                        departures(
                                session,
                                starts.getOrDefault(session.participation().participant(), List.of()))))
                .toList();
    }

    public boolean isException() {
        return !breaches.isEmpty()
                || !departures.isEmpty()
                || !session.deviations().isEmpty();
    }

    private static Set<Departure> departures(Conduct session, List<Instant> starts) {
        Instant start = session.recorded().from();
        StudyProtocol protocol = session.participation()
                .study()
                .protocolAt(start)
                .map(ProtocolVersion::protocol)
                .orElse(null);
        if (protocol == null) {
            return Set.of(Departure.OTHER_PROTOCOL);
        }
        Set<Departure> departures = EnumSet.noneOf(Departure.class);
        if (session.length().compareTo(GRACE.plusMinutes(protocol.timeLimitMinutes())) > 0) {
            departures.add(Departure.OVER_TIME);
        }
        if (starts.stream()
                        .filter(other -> !other.isAfter(start) && other.isAfter(start.minus(WEEK)))
                        .count()
                > protocol.sessionsPerWeek()) {
            departures.add(Departure.TOO_OFTEN);
        }
        if (!protocol.methods().contains(session.method())) {
            departures.add(Departure.OTHER_METHOD);
        }
        if (protocol.version() != session.protocolVersion()) {
            departures.add(Departure.OTHER_PROTOCOL);
        }
        return departures;
    }
}
