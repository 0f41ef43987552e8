package org.tsutae.server.study;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An ethics board's leave to run a study at one site, to the end of {@code lastDay}. */
public record Approval(
        UUID id,
        UUID siteId,
        String number,
        Instant grantedAt,
        LocalDate lastDay,
        Instant expiresAt,
        @Nullable Instant revokedAt) {
    public Instant end() {
        return revokedAt != null && revokedAt.isBefore(expiresAt) ? revokedAt : expiresAt;
    }

    public boolean holdsAt(Instant at) {
        return !at.isBefore(grantedAt) && at.isBefore(end());
    }
}
