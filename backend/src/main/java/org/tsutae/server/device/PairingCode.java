package org.tsutae.server.device;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A code that a clinician made for one home. Spent and expired ones stay, so that a refusal can say which it was. */
@Entity
class PairingCode {
    @Id
    String codeHash;

    UUID patientId;
    UUID madeBy;
    Instant expiresAt;

    @Nullable
    Instant usedAt;

    protected PairingCode() {}

    PairingCode(String codeHash, UUID patientId, UUID madeBy, Instant expiresAt) {
        this.codeHash = codeHash;
        this.patientId = patientId;
        this.madeBy = madeBy;
        this.expiresAt = expiresAt;
    }
}
