package org.tsutae.server.partner;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What lets a partner decide for the patient, and on which days. */
public record LegalAuthority(
        UUID id,
        UUID partnerId,
        String partnerName,
        String basis,
        LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable Instant revokedAt) {
    public boolean holdsOn(LocalDate day) {
        return revokedAt == null && !day.isBefore(validFrom) && (validUntil == null || !day.isAfter(validUntil));
    }
}
