package org.tsutae.server.consent;

import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.ConsentModule;

/**
 * One answer to a whole form. A module that is not {@code accepted} is declined.
 *
 * @param authorityId absent when the patient signed
 * @param means how the signer made their will known
 */
public record Signature(
        UUID id,
        UUID patientId,
        UUID formId,
        String language,
        String textSha256,
        Set<ConsentModule> accepted,
        String signerName,
        @Nullable UUID authorityId,
        Meaning meaning,
        String witness,
        String means,
        UUID enteredBy,
        Instant signedAt,
        boolean hasScan) {
    public enum Meaning {
        /** The representative signed with their own password. */
        GIVEN,
        /** A clinician attests, with their own password, that the signer chose so before the witness. */
        ATTESTED
    }
}
