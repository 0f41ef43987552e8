package org.tsutae.server.consent;

import org.tsutae.consent.ConsentModule;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import java.util.Set;
import java.util.UUID;
/**
 * Takes modules back from {@code effectiveAt}, which may be before it was entered.
 *
 * @param authorityId absent when the patient withdrew
 * @param erase what was collected under those modules must go
 * @param erasedAt when that was done
 */
public record Withdrawal(UUID id, UUID signatureId, Set<ConsentModule> modules, boolean erase, String signerName, @Nullable UUID authorityId,
        Instant effectiveAt, Instant enteredAt, @Nullable Instant erasedAt) {
    public boolean awaitsErasure() {
        return erase && erasedAt == null;
    }
}
