package org.tsutae.server.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Role;

/** A one-time link that lets its holder make one account. */
@Entity
class Invitation {
    @Id
    String tokenHash;

    @Enumerated(EnumType.STRING)
    Role role;

    @Nullable
    UUID siteId;

    Instant expiresAt;

    @Nullable
    Instant usedAt;

    protected Invitation() {}

    Invitation(String tokenHash, Role role, @Nullable UUID siteId, Instant expiresAt) {
        this.tokenHash = tokenHash;
        this.role = role;
        this.siteId = siteId;
        this.expiresAt = expiresAt;
    }
}
