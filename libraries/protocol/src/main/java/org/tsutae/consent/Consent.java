package org.tsutae.consent;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** When each module of one form stood accepted: of the care form, or of one study's. Silence permits nothing. */
public record Consent(List<Span> spans) {
    public static final Consent NONE = new Consent(List.of());

    /**
     * An unbroken time of acceptance.
     *
     * @param from absent when it reaches back over all earlier sessions
     * @param end absent while it lasts
     */
    public record Span(
            ConsentModule module,
            @Nullable Instant from,
            @Nullable End end) {
        private boolean isWithdrawn() {
            return end != null && end.why() != Ending.NEW_FORM;
        }
    }

    public record End(Instant at, Ending why) {}

    public enum Ending {
        /** A new version of the form must be signed. */
        NEW_FORM,
        /** What had been collected may stay. */
        WITHDRAWN,
        /** What had been collected must go. */
        ERASURE
    }

    /** Whether new data may be collected under this module. It needs no clock, since no span starts or ends ahead. */
    public boolean stands(ConsentModule module) {
        return spans.stream().anyMatch(span -> span.module() == module && span.end() == null);
    }

    /** May this be used for that? Asked before a session leaves the home, and again at every use. */
    public boolean covers(ConsentModule module, Recorded session) {
        // A study's page asks this tens of thousands of times, which a stream makes slow.
        for (Span span : spans) {
            if (span.module() == module
                    && (span.from() == null || !session.from().isBefore(span.from()))
                    && (span.end() == null || survives(span.end(), session))) {
                return true;
            }
        }
        return false;
    }

    /** A withdrawn span never opens again, so one that has was forgotten, as by a server restored from a backup. */
    public Consent withWithdrawalsOf(Consent known) {
        return new Consent(spans.stream()
                .map(span -> span.isWithdrawn()
                        ? span
                        : known.spans.stream()
                                .filter(earlier -> earlier.isWithdrawn()
                                        && earlier.module() == span.module()
                                        && Objects.equals(earlier.from(), span.from()))
                                .findFirst()
                                .orElse(span))
                .toList());
    }

    private static boolean survives(End end, Recorded session) {
        return switch (end.why()) {
            case NEW_FORM -> session.until().isBefore(end.at());
            // A home's clock may be slow, so only arrival proves that a session came before the withdrawal.
            case WITHDRAWN ->
                session.until().isBefore(end.at()) && session.arrived().isBefore(end.at());
            case ERASURE -> false;
        };
    }
}
