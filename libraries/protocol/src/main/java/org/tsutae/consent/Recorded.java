package org.tsutae.consent;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a session took place, as far as can be known.
 *
 * @param arrived when the server received the last of its entries
 */
public record Recorded(Instant from, Instant until, Instant arrived) {
    /**
     * Takes a home's times, which may be wrong, within what the server's clock proves.
     *
     * @param notBefore when the server issued the study terms under which the session began
     */
    public static Recorded of(Instant first, Instant last, @Nullable Instant notBefore, Instant arrived) {
        Instant from = earlier(notBefore == null ? first : later(first, notBefore), arrived);
        return new Recorded(from, earlier(later(last, from), arrived), arrived);
    }

    /** A session that has yet to leave the home, and so will arrive after every withdrawal that the home knows of. */
    public static Recorded atHome(Instant first, Instant last, @Nullable Instant notBefore) {
        return of(first, last, notBefore, Instant.MAX);
    }

    private static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
