package org.tsutae.server.text;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;

/** The days that people type. They are days in the server's time zone. */
public final class Dates {
    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(2200, 1, 1);

    private Dates() {}

    public static LocalDate plausible(LocalDate day) {
        InvalidInput.unless(!day.isBefore(EARLIEST) && day.isBefore(LATEST), "date", day);
        return day;
    }

    public static LocalDate notAhead(LocalDate day, Clock clock) {
        InvalidInput.unless(!plausible(day).isAfter(LocalDate.now(clock)), "date-ahead", day);
        return day;
    }

    public static Instant start(LocalDate day, Clock clock) {
        return plausible(day).atStartOfDay(clock.getZone()).toInstant();
    }
}
