package org.tsutae.server.consent;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.ConsentModule;

/**
 * Takes modules back from {@code effectiveAt}, which may be before it was entered.
 *
 * @param authorityId absent when the patient withdrew
 * @param erase what was collected under those modules must go
 * @param erasedAt when that was done
 */
public record Withdrawal(
        UUID id,
        UUID signatureId,
        Set<ConsentModule> modules,
        boolean erase,
        String signerName,
        @Nullable UUID authorityId,
        Instant effectiveAt,
        Instant enteredAt,
        @Nullable Instant erasedAt) {
    public boolean awaitsErasure() {
        return erase && erasedAt == null;
    }
}
