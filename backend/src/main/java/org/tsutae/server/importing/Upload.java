package org.tsutae.server.importing;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.tsutae.server.text.Dates;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/**
 * What a clinician says of a file.
 *
 * @param name may hold a patient's name, and so stays out of the audit trail and the logs
 * @param rateHz for a table without times
 * @param day for a file without a date
 */
record Upload(
        String name, @Nullable Double rateHz, @Nullable LocalDate day) {
    private static final int MAX_NAME_LENGTH = 255;
    private static final int MAX_RATE_HZ = 100_000;

    Upload {
        name = Names.clip(name, MAX_NAME_LENGTH);
    }

    /** For a file that is a request's whole body. Its name comes in a header, since proxies log addresses. */
    static Upload ofBody(@Nullable String contentDisposition, @Nullable Double rateHz, @Nullable LocalDate day) {
        try {
            String name = contentDisposition == null
                    ? null
                    : ContentDisposition.parse(contentDisposition).getFilename();
            return new Upload(Objects.toString(name, ""), rateHz, day);
        } catch (IllegalArgumentException e) {
            throw new InvalidInput("field", HttpHeaders.CONTENT_DISPOSITION);
        }
    }

    void requirePossible(Clock clock) {
        InvalidInput.unless(rateHz == null || (rateHz > 0 && rateHz <= MAX_RATE_HZ), "import.rate");
        if (day != null) {
            InvalidInput.unless(Dates.notAhead(day, clock).isAfter(LocalDate.EPOCH), "date", day);
        }
    }
}
