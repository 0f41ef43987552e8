package org.tsutae.server.ethics;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.consent.Withdrawal;
import org.tsutae.server.enrolment.Enrolment;
import org.tsutae.server.enrolment.Participation;
import org.tsutae.server.study.Approval;

/** One participant's consent, enrolment and approval laid against their sessions. Places are percentages of the time from {@code start} to {@code end}. */
record Timeline(Instant start, Instant end, List<Lane> lanes, List<Mark> marks, List<Moment> moments) {
    /** Its {@code label} is a message key. */
    record Lane(String label, List<Bar> bars) {}

    record Bar(double from, double width) {}

    record Mark(double at, boolean exception) {}

    /** A row of the table that says the same in words. Its {@code subject} is what the kind's template line reads. */
    record Moment(Instant at, Kind kind, Object subject) {}

    enum Kind {
        SIGNED,
        WITHDREW,
        ERASED,
        NEW_FORM,
        ENROLLED,
        LEFT,
        SESSION
    }

    private record Axis(Instant start, Instant end) {
        double place(@Nullable Instant at) {
            double whole = Math.max(1, Duration.between(start, end).toMillis());
            return at == null
                    ? 100
                    : Math.max(
                            0, Math.min(100, 100 * Duration.between(start, at).toMillis() / whole));
        }

        Bar bar(@Nullable Instant from, @Nullable Instant until) {
            double left = from == null ? 0 : place(from);
            return new Bar(left, Math.max(0, place(until) - left));
        }
    }

    static Timeline of(Participation participation, List<Finding> sessions, Instant now) {
        List<Moment> moments = moments(participation, sessions);
        Axis axis = new Axis(moments.get(0).at(), now);
        List<Lane> lanes = new ArrayList<>();
        for (ConsentModule module : participation.ledger().states().keySet()) {
            lanes.add(new Lane(
                    "consent.module." + module,
                    participation.consent().spans().stream()
                            .filter(span -> span.module() == module)
                            .map(span -> axis.bar(
                                    span.from(),
                                    span.end() == null ? null : span.end().at()))
                            .toList()));
        }
        lanes.add(new Lane(
                "ethics.lane.enrolled",
                participation.enrolments().stream()
                        .map(enrolment -> axis.bar(enrolment.beganAt(), enrolment.endedAt()))
                        .toList()));
        lanes.add(new Lane("ethics.lane.approved", approved(participation, axis)));
        return new Timeline(
                axis.start(),
                now,
                lanes,
                sessions.stream()
                        .map(finding ->
                                new Mark(axis.place(finding.session().recorded().from()), finding.isException()))
                        .toList(),
                moments);
    }

    /** At whichever site the participant was enrolled at the time. */
    private static List<Bar> approved(Participation participation, Axis axis) {
        List<Bar> bars = new ArrayList<>();
        for (Enrolment enrolment : participation.enrolments()) {
            for (Approval approval : participation.study().approvals()) {
                if (approval.siteId().equals(enrolment.siteId())) {
                    bars.add(axis.bar(
                            Collections.max(List.of(approval.grantedAt(), enrolment.beganAt())),
                            Collections.min(List.of(
                                    approval.end(), Objects.requireNonNullElse(enrolment.endedAt(), axis.end())))));
                }
            }
        }
        return bars;
    }

    private static List<Moment> moments(Participation participation, List<Finding> sessions) {
        List<Moment> moments = new ArrayList<>();
        participation
                .ledger()
                .signatures()
                .forEach(signature -> moments.add(new Moment(signature.signedAt(), Kind.SIGNED, signature)));
        for (Withdrawal withdrawal : participation.ledger().withdrawals()) {
            moments.add(new Moment(withdrawal.effectiveAt(), Kind.WITHDREW, withdrawal));
            Optional.ofNullable(withdrawal.erasedAt())
                    .ifPresent(at -> moments.add(new Moment(at, Kind.ERASED, withdrawal)));
        }
        participation.consent().spans().stream()
                .flatMap(span -> Stream.ofNullable(span.end()))
                .filter(end -> end.why() == Consent.Ending.NEW_FORM)
                .distinct()
                .forEach(end -> moments.add(new Moment(end.at(), Kind.NEW_FORM, end)));
        for (Enrolment enrolment : participation.enrolments()) {
            moments.add(new Moment(enrolment.beganAt(), Kind.ENROLLED, enrolment));
            Optional.ofNullable(enrolment.endedAt()).ifPresent(at -> moments.add(new Moment(at, Kind.LEFT, enrolment)));
        }
        sessions.forEach(
                finding -> moments.add(new Moment(finding.session().recorded().from(), Kind.SESSION, finding)));
        moments.sort(Comparator.comparing(Moment::at));
        return moments;
    }
}
