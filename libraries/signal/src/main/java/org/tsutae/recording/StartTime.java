package org.tsutae.recording;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/** When the first sample was taken, by the recorder's clock. Most formats do not say in which time zone. */
public record StartTime(LocalDateTime local, Optional<ZoneOffset> offset) {
    public static StartTime of(LocalDateTime local) {
        return new StartTime(local, Optional.empty());
    }

    /** As ISO 8601. */
    @Override
    public String toString() {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local)
                + offset.map(ZoneOffset::getId).orElse("");
    }
}
